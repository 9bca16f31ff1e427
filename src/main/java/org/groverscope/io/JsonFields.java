package org.groverscope.io;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;
import org.groverscope.support.Parameter;

/** Reads the fields of a JSON object by type, and names the field when one is wrong. */
final class JsonFields {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          // People edit these files by hand.
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private final JsonNode object;
  private final Set<String> asked = new LinkedHashSet<>();

  private JsonFields(JsonNode object) {
    this.object = object;
  }

  static JsonFields parse(String text) {
    JsonNode root;
    try {
      root = MAPPER.readTree(text);
    } catch (JsonProcessingException broken) {
      JsonLocation place = broken.getLocation();
      String where = place == null ? "" : " at line " + place.getLineNr();
      String why =
          broken.getOriginalMessage().lines().findFirst().orElse("").split(" \\(|: ", 2)[0];
      throw new InvalidInputException("The JSON is damaged" + where + ": " + why + ".", broken);
    } catch (NumberFormatException outOfRange) {
      throw new InvalidInputException("The JSON holds a number that is out of range.", outOfRange);
    }
    if (!root.isObject()) {
      throw new InvalidInputException("There is no JSON object here: it must start with {.");
    }
    return new JsonFields(root);
  }

  /** Indented text with lists on one line, the same on every system. */
  static String print(JsonNode node) {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    try {
      return MAPPER.writer(printer).writeValueAsString(node) + "\n";
    } catch (JsonProcessingException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Refuses a file of another kind, or from a later release. */
  void checkFormat(String format, int version) {
    if (!text("format").equals(Optional.of(format))) {
      throw new InvalidInputException("It lacks the line \"format\": \"" + format + "\".");
    }
    BigDecimal found = decimal("version").orElseThrow(() -> missing("version"));
    if (found.compareTo(BigDecimal.valueOf(version)) > 0) {
      throw new InvalidInputException(
          "It has format version %s, and this GroverScope reads up to %s. Update GroverScope."
              .formatted(found, version));
    }
    if (found.compareTo(BigDecimal.ONE) < 0) {
      throw new InvalidInputException("There is no format version " + found + "; the first is 1.");
    }
  }

  Optional<String> text(String key) {
    return field(key, JsonNode::isTextual, "text in quotes").map(JsonNode::asText);
  }

  /** Text, or a number as its text. */
  Optional<String> textOrNumber(String key) {
    return field(key, JsonNode::isValueNode, "a number or text").map(JsonNode::asText);
  }

  Optional<Boolean> flag(String key) {
    return field(key, JsonNode::isBoolean, "true or false").map(JsonNode::asBoolean);
  }

  Optional<BigDecimal> decimal(String key) {
    return field(key, JsonNode::isNumber, "a number").map(JsonNode::decimalValue);
  }

  Optional<Double> number(String key, Parameter parameter) {
    return decimal(key).map(value -> parameter.check(value.doubleValue()));
  }

  Optional<JsonFields> object(String key) {
    return field(key, JsonNode::isObject, "an object in braces").map(JsonFields::new);
  }

  Optional<List<BigDecimal>> decimals(String key) {
    return list(key, JsonNode::isNumber, "a list of numbers", JsonNode::decimalValue);
  }

  Optional<List<String>> texts(String key) {
    return list(key, JsonNode::isTextual, "a list of texts", JsonNode::asText);
  }

  Optional<List<JsonFields>> objects(String key) {
    return list(key, JsonNode::isObject, "a list of objects", JsonFields::new);
  }

  /** Every field as text. */
  Map<String, String> allTexts() {
    Map<String, String> texts = new LinkedHashMap<>();
    object
        .fieldNames()
        .forEachRemaining(key -> textOrNumber(key).ifPresent(text -> texts.put(key, text)));
    return texts;
  }

  /** Refuses a field that nobody asked for, which is most likely misspelt. */
  void checkNoOthers() {
    object
        .fieldNames()
        .forEachRemaining(
            key -> {
              if (!asked.contains(key)) {
                throw new InvalidInputException(
                    "There is no setting %s here; the settings are %s."
                        .formatted(Numbers.quote(key), String.join(", ", asked)));
              }
            });
  }

  static InvalidInputException missing(String key) {
    return new InvalidInputException("The setting \"" + key + "\" is missing.");
  }

  private <T> Optional<List<T>> list(
      String key, Predicate<JsonNode> fits, String kind, Function<JsonNode, T> reading) {
    return field(key, node -> node.isArray() && node.valueStream().allMatch(fits), kind)
        .map(
            array -> {
              List<T> values = new ArrayList<>();
              array.forEach(element -> values.add(reading.apply(element)));
              return List.copyOf(values);
            });
  }

  private Optional<JsonNode> field(String key, Predicate<JsonNode> fits, String kind) {
    asked.add(key);
    JsonNode node = object.get(key);
    if (node == null || node.isNull()) {
      return Optional.empty();
    }
    if (!fits.test(node)) {
      throw new InvalidInputException(
          "The setting \"%s\" must be %s, not %s."
              .formatted(key, kind, Numbers.quote(node.toString())));
    }
    return Optional.of(node);
  }
}
