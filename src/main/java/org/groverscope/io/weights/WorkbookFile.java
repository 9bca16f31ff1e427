package org.groverscope.io.weights;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

  private static final Pattern WILD_ADDRESS =
      Pattern.compile("[<:]c\\s[^<>]{0,200}?\\br\\s*+=\\s*+[\"'](?![A-Z]{1,3}+\\d++[\"'])");
  private static final Pattern ALONG_ROW =
      Pattern.compile("[A-Z]\\$?(\\d++):\\$?[A-Z]++\\$?\\1\\b");
  private static final Pattern FORMAT_DRESSING =
      Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].|(?i:general)");
  private static final Pattern DATE_FORMAT = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);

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
      checkUnpacked(file, bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        List<Sheet> sheets = book.getSheets().toList();
        if (sheets.size() > MOST_SHEETS) {
          throw tooLarge(file + " has more than " + MOST_SHEETS + " sheets");
        }
        if (sheets.isEmpty()) {
          throw new IOException("no sheet");
        }
        WorkbookFile reader = new WorkbookFile();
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

  /** Counts what comes out, since the sizes that an archive declares need not be true. */
  private static void checkUnpacked(Path file, byte[] bytes) throws IOException {
    int left = TextFiles.LARGEST;
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] part = in.readNBytes(left + 1);
          left -= part.length;
          // The library would make room for every column up to that of such a cell.
          if (WILD_ADDRESS.matcher(new String(part, StandardCharsets.ISO_8859_1)).find()) {
            throw new IOException("a cell lies beyond the last column");
          }
        }
        if (left < 0) {
          throw tooLarge(file + " is larger than 1 MB once unpacked");
        }
      }
    }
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
    if (!SUMMARY.matcher(formula).matches()) {
      return false;
    }
    String header = headers.getOrDefault(before.size(), "");
    String label = before.isEmpty() ? "" : before.get(before.size() - 1);
    return Stream.of(header, label)
            .noneMatch(name -> Vocabulary.ofNumber(name) == Vocabulary.NumberKind.TARGET)
        && !(Vocabulary.namesWeights(header) && ALONG_ROW.matcher(formula).find());
  }

  private static boolean isTextWithMark(@Nullable Cell cell) {
    return cell != null
        && cell.getValue() instanceof String text
        && text.matches("[\\d ]++[.,][\\d., ]++");
  }

  private static String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return isDate(cell) ? cell.asDate().toLocalDate().toString() : shown(number);
    }
    if (cell.getFormula() != null && cell.getValue() == null) {
      return Token.UNSAVED;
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

  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null
        && DATE_FORMAT.matcher(FORMAT_DRESSING.matcher(format).replaceAll("")).find();
  }

  private static InvalidInputException tooLarge(String what) {
    return new InvalidInputException(
        what + ": copy the weights into a new workbook, or paste them.");
  }
}
