package org.lectern.grader.course;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.Spelling;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A YAML mapping that knows its lines. Values stay as typed, so {@code 007} is not 7. */
final class YamlFields {
  private static final Pattern HAS_VARIANTS = Pattern.compile("(?m)^ *variants *:");

  /**
   * Private-use characters. They stand for a placeholder's braces, which YAML takes for a mapping.
   */
  private static final String OPEN = "\uE000";

  private static final String CLOSE = "\uE001";

  private static final Pattern LINE_START =
      Pattern.compile("(?m)^\\h*+(?:-\\h++)?(?:[\\w-]++\\h*+:\\h*+)?");

  private final FileLocation origin;
  private final Variant variant;
  private final FileLocation place;
  private final Map<String, NodeTuple> entries = new LinkedHashMap<>();

  private YamlFields(YamlFields written, Variant variant) {
    origin = written.origin;
    place = written.place;
    entries.putAll(written.entries);
    this.variant = variant;
  }

  private YamlFields(FileLocation origin, @Nullable Node node, Variant variant) {
    this.variant = variant;
    this.origin = origin;
    this.place = node == null ? origin : placeOf(node);
    if (node instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        String key = scalar(entry.getKeyNode(), "a name");
        if (entries.put(key, entry) != null) {
          throw fault(key, key + " is given twice. Keep one.");
        }
      }
    } else if (node != null) {
      throw new CourseException(place, "expected lines of the form \"name: value\".");
    }
  }

  /** Reads YAML whose first line is at {@code origin}. */
  static YamlFields parse(String written, FileLocation origin) {
    String yaml =
        HAS_VARIANTS.matcher(written).find()
            ? Variant.PLACEHOLDER.matcher(written).replaceAll(OPEN + "$1" + CLOSE)
            : written;
    try {
      return new YamlFields(
          origin,
          new Compose(LoadSettings.builder().build())
              .composeString(withPlainSpaces(yaml))
              .orElse(null),
          Variant.NONE);
    } catch (MarkedYamlEngineException e) {
      int line = origin.line() + e.getProblemMark().map(Mark::getLine).orElse(0);
      throw new CourseException(
          new FileLocation(origin.file(), line),
          "this is not valid YAML ("
              + e.getProblem().strip()
              + "). Indent with spaces, and put quotes around a"
              + " value that holds \": \" or starts with a symbol.");
    } catch (YamlEngineException e) {
      throw new CourseException(origin, "this is not valid YAML (" + e.getMessage() + ").");
    } catch (StackOverflowError e) {
      throw new CourseException(origin, "this YAML is nested too deeply.");
    }
  }

  /**
   * Pasted text has no-break spaces, which YAML takes neither for an indent nor after a colon or a
   * dash.
   */
  private static String withPlainSpaces(String yaml) {
    return LINE_START
        .matcher(yaml)
        .replaceAll(
            start -> Matcher.quoteReplacement(start.group().replaceAll("[\\h&&[^\\t]]", " ")));
  }

  FileLocation place() {
    return place;
  }

  FileLocation place(String key) {
    NodeTuple entry = entries.get(key);
    return entry == null ? place : placeOf(entry.getKeyNode());
  }

  Set<String> keys() {
    return entries.keySet();
  }

  boolean has(String key) {
    return entries.containsKey(key);
  }

  void allowOnly(String... known) {
    for (String key : keys()) {
      if (!List.of(known).contains(key)) {
        throw fault(
            key,
            "%s means nothing here.%s The names are: %s."
                .formatted(
                    key, Spelling.suggestion(key, List.of(known)), String.join(", ", known)));
      }
    }
  }

  String text(String key) {
    String text = text(key, "");
    if (text.isBlank()) {
      throw fault(key, key + " is missing. Add a line \"" + key + ": ...\".");
    }
    return text;
  }

  String text(String key, String otherwise) {
    NodeTuple entry = entries.get(key);
    return entry == null ? otherwise : scalar(entry.getValueNode(), key);
  }

  /** An id that is safe in an address, and fits the store. */
  String id() {
    String id = text("id");
    if (!id.matches("[a-z0-9][a-z0-9-]{0,79}")) {
      throw fault(
          "id", "an id is up to 80 small letters, digits and hyphens, such as first-queries.");
    }
    return id;
  }

  boolean flag(String key) {
    String word = text(key, "false");
    if (!word.equalsIgnoreCase("true") && !word.equalsIgnoreCase("false")) {
      throw fault(key, key + " is either true or false.");
    }
    return Boolean.parseBoolean(word);
  }

  /** One value or a list of them. Each entry of a mapping becomes {@code "name: value"}. */
  List<String> texts(String key) {
    List<String> texts = new ArrayList<>();
    for (Node item : items(key)) {
      if (item instanceof MappingNode) {
        YamlFields inner = new YamlFields(origin, item, variant);
        inner.keys().forEach(name -> texts.add(name + ": " + inner.text(name)));
      } else {
        texts.add(scalar(item, key));
      }
    }
    return texts;
  }

  List<YamlFields> mappings(String key) {
    return items(key).stream().map(item -> new YamlFields(origin, item, variant)).toList();
  }

  /** The mappings in a list. A plain value counts as a mapping from {@code key} to it. */
  List<Map<String, String>> rows(String key) {
    List<Map<String, String>> rows = new ArrayList<>();
    for (Node item : items(key)) {
      if (item instanceof MappingNode) {
        YamlFields row = new YamlFields(origin, item, variant);
        rows.add(
            row.keys().stream()
                .collect(Collectors.toMap(name -> name, name -> row.text(name, ""))));
      } else {
        rows.add(Map.of(key, scalar(item, "a value of " + key)));
      }
    }
    return rows;
  }

  boolean isList(String key) {
    NodeTuple entry = entries.get(key);
    return entry != null && entry.getValueNode() instanceof SequenceNode;
  }

  /** The same fields, with the variant's values in their texts. */
  YamlFields filledWith(Variant values) {
    return new YamlFields(this, values);
  }

  CourseException fault(String key, String message) {
    return new CourseException(place(key), message);
  }

  private List<Node> items(String key) {
    NodeTuple entry = entries.get(key);
    if (entry == null
        || (entry.getValueNode() instanceof ScalarNode only && only.getValue().isEmpty())) {
      return List.of();
    }
    return entry.getValueNode() instanceof SequenceNode list
        ? list.getValue()
        : List.of(entry.getValueNode());
  }

  private String scalar(Node node, String what) {
    if (node instanceof ScalarNode scalar) {
      // A block ends in a line break that nobody typed on purpose; a space in quotes is meant.
      ScalarStyle style = scalar.getScalarStyle();
      boolean block = style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED;
      String text = variant.fill(scalar.getValue().replace(OPEN, "{{").replace(CLOSE, "}}"));
      return block ? text.stripTrailing() : text;
    }
    throw new CourseException(placeOf(node), what + " should be plain text. Put quotes around it.");
  }

  private FileLocation placeOf(Node node) {
    return new FileLocation(
        origin.file(), origin.line() + node.getStartMark().map(Mark::getLine).orElse(0));
  }
}
