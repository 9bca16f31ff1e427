package org.groverscope.io.weights;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.groverscope.io.TextFiles;
import org.groverscope.io.weights.Workbook.Worksheet;
import org.groverscope.io.weights.text.CleanText;
import org.groverscope.io.weights.text.Excerpt;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.support.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Turns an .xlsx file into lines of text. A formula gives the value that was saved with it. */
final class WorkbookFile {
  private static final int MOST_SHEETS = 100;

  /** Spreadsheets show 15 digits, and save the binary noise beyond them. */
  private static final MathContext SHOWN = new MathContext(15);

  /** Of the cells above it or beside it, and so no weight of its own. */
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)\\+?(?:ROUND\\w*\\(|INT\\()?(?:SUM|SUBTOTAL|SUMPRODUCT|AVERAGE|COUNTA?|MAX|MIN|MEDIAN)\\([^()]*:.*");

  private static final Pattern ALONG_ROW =
      Pattern.compile("[A-Z]\\$?(\\d++):\\$?[A-Z]++\\$?\\1\\b");
  private static final Pattern FORMAT_DRESSING =
      Pattern.compile("(?i)\"[^\"]*+\"|\\[(?![hms]++\\])[^\\]]*+\\]|[\\\\_*].|general");

  /** The built-in formats of dates that have no code, since it depends on the user's language. */
  private static final Pattern LOCAL_DATE_FORMAT =
      Pattern.compile("2[7-9]|3[0-6]|5[0-8]|7[1-9]|8[01]");

  /** The library would make room for every column up to that of such a cell. */
  private static final Pattern WILD_ADDRESS =
      Pattern.compile("[<:]c\\s[^<>]{0,200}?\\br\\s*+=\\s*+[\"'](?![A-Z]{1,3}+\\d++[\"'])");

  private static final Pattern NOT_COMPUTED = Pattern.compile("fullCalcOnLoad=[\"'](?:1|true)");

  /** Whether a program that computes no formulas wrote the file, with 0 for their values. */
  private boolean placeholders;

  private boolean styled;

  /** How many more rows and cells, empty ones too, may be read. */
  private int room = TextFiles.LARGEST;

  /** The latest words in each column. */
  private final Map<Integer, String> headers = new HashMap<>();

  private WorkbookFile() {}

  static List<Worksheet> sheets(Path file, byte[] bytes) {
    if (bytes.length > TextFiles.LARGEST) {
      throw tooLarge(file + " is larger than 1 MB");
    }
    try {
      WorkbookFile reader = new WorkbookFile();
      InputStream repacked = reader.repacked(file, bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(repacked, new ReadingOptions(reader.styled, true))) {
        List<Sheet> sheets = book.getSheets().toList();
        if (sheets.size() > MOST_SHEETS) {
          throw tooLarge(file + " has more than " + MOST_SHEETS + " sheets");
        }
        if (sheets.isEmpty()) {
          throw new IOException("no sheet");
        }
        List<Worksheet> read = new ArrayList<>();
        for (Sheet sheet : sheets) {
          boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
          read.add(
              new Worksheet(
                  read.size() + 1, String.valueOf(sheet.getName()), hidden, reader.text(sheet)));
        }
        return read;
      }
    } catch (InvalidInputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException unreadable) {
      // The library meets a damaged file with whatever exception comes first.
      throw new InvalidInputException(
          file
              + " is no .xlsx workbook, or is damaged: save its sheet as .xlsx or CSV, or copy the cells and paste them.",
          unreadable);
    }
  }

  /**
   * The workbook as the library can read it, which knows neither the strict form of .xlsx nor its
   * cells of dates. Counts what comes out, since the sizes that an archive declares need not be
   * true.
   */
  private InputStream repacked(Path file, byte[] bytes) throws IOException {
    int left = TextFiles.LARGEST;
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get();
        ZipOutputStream out = new ZipOutputStream(packed)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String part = new String(zip.getInputStream(entry).readNBytes(left + 1), ISO_8859_1);
        left -= part.length();
        if (left < 0) {
          throw tooLarge(file + " is larger than 1 MB once unpacked");
        }
        if (WILD_ADDRESS.matcher(part).find()) {
          throw new IOException("a cell lies beyond the last column");
        }
        placeholders |= NOT_COMPUTED.matcher(part).find();
        styled |= part.contains("cellXfs");
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            part.replace(
                    "purl.oclc.org/ooxml/officeDocument",
                    "schemas.openxmlformats.org/officeDocument/2006")
                .replaceAll(" t=[\"']d[\"']", " t=\"str\"")
                .getBytes(ISO_8859_1));
      }
    }
    return new ByteArrayInputStream(packed.toByteArray());
  }

  private CleanText text(Sheet sheet) throws IOException {
    List<String> lines = new ArrayList<>();
    List<Token> summaries = new ArrayList<>();
    boolean marksInText = false;
    headers.clear();
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        room -= row.getCellCount();
        String line = line(row, summaries);
        int gap = line.isEmpty() ? 0 : row.getRowNum() - 1 - lines.size();
        room -= Math.max(0, gap) + line.length();
        if (room < 0) {
          throw tooLarge("The workbook's cells, with the gaps between them, are more than 1 MB");
        }
        if (!line.isEmpty()) {
          lines.addAll(Collections.nCopies(Math.max(0, gap), ""));
          lines.add(line);
        }
        marksInText |= row.stream().anyMatch(WorkbookFile::isTextWithMark);
      }
    }
    List<Excerpt> aside =
        summaries.isEmpty()
            ? List.of()
            : List.of(Excerpt.located("the total", "the totals", summaries));
    return new CleanText(lines, List.of(), aside, !marksInText);
  }

  private String line(Row row, List<Token> summaries) {
    List<String> cells = new ArrayList<>();
    boolean total = false;
    for (int i = 0; i < row.getCellCount(); i++) {
      Cell cell = row.getCell(i);
      String text = cell == null ? "" : text(cell);
      if (cell != null && isTotal(cell, cells)) {
        total = true;
        Optional.of(Token.of(row.getRowNum(), text))
            .filter(Token::holdsNumber)
            .ifPresent(summaries::add);
        text = "";
      } else if (text.equals(Token.UNSAVED) && isTarget(cells)) {
        throw new InvalidInputException(
            Token.words(row.getRowNum(), text).stray().replace("Line", "Row"));
      } else if (!text.isEmpty() && Character.isLetter(text.charAt(0))) {
        headers.put(i, text);
      }
      cells.add(text);
    }
    boolean onlyItsLabel =
        total
            && cells.stream().noneMatch(cell -> !cell.isEmpty() && Token.of(0, cell).holdsNumber());
    return onlyItsLabel ? "" : String.join("\t", cells).stripTrailing();
  }

  /** A sum is no total if it is called the target, or adds up one item's weight along its row. */
  private boolean isTotal(Cell cell, List<String> before) {
    String formula = Objects.toString(cell.getFormula(), "");
    boolean ofOneItem =
        Vocabulary.namesWeights(headers.getOrDefault(before.size(), ""))
            && ALONG_ROW.matcher(formula).find();
    return SUMMARY.matcher(formula).matches() && !isTarget(before) && !ofOneItem;
  }

  /** Whether the next cell of a row is called the target, by its header or by the cell before. */
  private boolean isTarget(List<String> before) {
    String label = before.isEmpty() ? "" : before.get(before.size() - 1);
    return Stream.of(headers.getOrDefault(before.size(), ""), label)
        .anyMatch(name -> Vocabulary.ofNumber(name) == Vocabulary.NumberKind.TARGET);
  }

  private static boolean isTextWithMark(@Nullable Cell cell) {
    return cell != null
        && cell.getValue() instanceof String text
        && text.matches("[\\d ]++[.,][\\d., ]++");
  }

  private String text(Cell cell) {
    boolean blank = cell.getValue() == null || (placeholders && cell.getText().matches("0?"));
    if (cell.getFormula() != null && blank) {
      return Token.UNSAVED;
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return asTime(cell, number.doubleValue()).orElseGet(() -> shown(number));
    }
    String text =
        cell.getType() == CellType.ERROR
            ? Objects.toString(cell.getRawValue(), "#N/A")
            : cell.getText();
    return CleanText.plain(text).replaceAll("[\\t\\n\"]", " ").strip();
  }

  private static String shown(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    BigDecimal rounded = bare.scale() > 0 ? bare.round(SHOWN).stripTrailingZeros() : bare;
    return Math.abs(rounded.scale()) > 30 ? rounded.toString() : rounded.toPlainString();
  }

  /** A date, or a duration such as 0:19:00. Both are saved as numbers of days. */
  private static Optional<String> asTime(Cell cell, double days) {
    String code =
        FORMAT_DRESSING.matcher(Objects.toString(cell.getDataFormatString(), "")).replaceAll("");
    if (code.matches("(?i)(?=[^dy]*+$).*(?:[hs]|\\[m).*")) {
      long seconds = Math.round(days * 86_400);
      return Optional.of(
          String.format(
              Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60));
    }
    return code.matches("(?i).*[dmy].*")
            || LOCAL_DATE_FORMAT.matcher(String.valueOf(cell.getDataFormatId())).matches()
        ? Optional.of(cell.asDate().toLocalDate().toString())
        : Optional.empty();
  }

  private static InvalidInputException tooLarge(String what) {
    return new InvalidInputException(
        what + ": copy the weights into a new workbook, or paste them.");
  }
}
