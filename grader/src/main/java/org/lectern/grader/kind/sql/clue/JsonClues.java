package org.lectern.grader.kind.sql.clue;

import com.google.gson.JsonElement;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.data.ValueKind;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.JsonColumn;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.value.JsonPath;
import org.lectern.grader.runtime.database.value.JsonText;

/**
 * Finds the paths at which a statement reads JSON columns, and the values that it looks for there.
 */
final class JsonClues {
  private static final int MOST_CLUES = 60;
  private static final Set<String> TAKE_DOCUMENT = Set.of("JSON_CONTAINS", "JSON_OVERLAPS");

  private final Map<ColumnShape, List<JsonElement>> samples = new LinkedHashMap<>();

  /**
   * The paths behind the names that stand for a part of a document: aliases, generated columns and
   * those of JSON_TABLE.
   */
  private final Map<String, Set<String>> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final Set<Clue> clues = new LinkedHashSet<>();

  private JsonClues() {}

  static List<Clue> read(Collection<TableShape> tables, List<Node> nodes) {
    JsonClues reader = new JsonClues();
    List<ColumnShape> columns = tables.stream().flatMap(table -> table.columns().stream()).toList();
    columns.forEach(reader::noteIfJson);
    if (reader.samples.isEmpty()) {
      return List.of();
    }
    for (ColumnShape column : columns) {
      Stream.ofNullable(column.definition().generated())
          .forEach(formula -> reader.name(column.name(), reader.paths(formula)));
    }
    for (Node node : nodes) {
      if (node instanceof TableSource.JsonTable table) {
        reader.nameColumns(
            table.rows(), reader.paths(table.document()).stream().findFirst().orElse("$"));
      } else if (node instanceof Select.Item item && item.alias() != null) {
        reader.name(item.alias(), reader.paths(item.expression()));
      }
    }
    nodes.stream().filter(JsonClues::isTest).forEach(reader::readTest);
    nodes.stream()
        .filter(node -> node.children().isEmpty() || node instanceof Expression.JsonValue)
        .flatMap(node -> reader.paths(node).stream())
        .forEach(path -> reader.add(path, null, false));
    return reader.clues.stream().limit(MOST_CLUES).toList();
  }

  /** A text column counts too, if the sample has nothing but arrays and objects in it. */
  private void noteIfJson(ColumnShape column) {
    List<String> examples = column.examples();
    boolean looksSo =
        column.kind() == ValueKind.TEXT
            && !examples.isEmpty()
            && examples.stream()
                .allMatch(
                    text ->
                        (text.startsWith("{") || text.startsWith("["))
                            && JsonText.parse(text) != null);
    if (!column.isGenerated() && (column.type().isJson() || looksSo)) {
      samples.put(column, examples.stream().map(JsonText::parse).filter(Objects::nonNull).toList());
    }
  }

  private void name(String name, Set<String> paths) {
    named.computeIfAbsent(name, key -> new LinkedHashSet<>()).addAll(paths);
  }

  private void nameColumns(JsonColumn column, String parent) {
    String path = parent + column.path().strip().replaceFirst("^\\$", "");
    name(column.name(), Set.of(path));
    add(path, null, false);
    column.nested().forEach(inner -> nameColumns(inner, path));
  }

  private static boolean isTest(Node node) {
    return (node instanceof Expression.Binary binary && binary.operator().isComparison())
        || node instanceof Expression.Between
        || node instanceof Expression.InList
        || node instanceof Expression.Like
        || node instanceof Expression.MemberOf
        || (node instanceof Expression.Case choice && choice.operand() != null)
        || (node instanceof Expression.Call call
            && (TAKE_DOCUMENT.contains(call.name()) || call.name().equals("JSON_SEARCH")));
  }

  private void readTest(Node test) {
    boolean counted =
        test.find(Expression.Call.class).stream()
            .anyMatch(call -> call.name().equals("JSON_LENGTH"));
    boolean documents = test instanceof Expression.Call call && TAKE_DOCUMENT.contains(call.name());
    Set<String> paths = paths(test);
    boolean whole =
        paths.isEmpty()
            && test.find(ColumnName.class).stream()
                .anyMatch(
                    name ->
                        samples.keySet().stream()
                            .anyMatch(column -> column.name().equalsIgnoreCase(name.name())));
    for (String path : whole ? Set.of("$") : paths) {
      for (Literal literal : test.find(Literal.class)) {
        if (!isPath(literal.text()) && !literal.text().matches("one|all")) {
          values(literal, documents).forEach(json -> add(path, json, counted));
        }
      }
    }
  }

  private static List<String> values(Literal literal, boolean isDocument) {
    String text = literal.text();
    return switch (literal.kind()) {
      case NULL -> List.of();
      case BOOLEAN -> List.of(String.valueOf(text.equals("1")));
      case INTEGER, DECIMAL, DOUBLE -> JsonText.parse(text) == null ? List.of() : List.of(text);
      default ->
          (isDocument || text.equals("null")) && JsonText.parse(text) != null
              ? List.of(text)
              : Stream.of(text.replace("%", ""), text.replace("%", "x"))
                  .distinct()
                  .map(JsonText::quote)
                  .toList();
    };
  }

  private Set<String> paths(Node node) {
    Set<String> paths = new LinkedHashSet<>();
    node.walk(
        part -> {
          if (part instanceof Literal literal && isPath(literal.text())) {
            paths.add(literal.text());
          } else if (part instanceof Expression.JsonValue call) {
            paths.add(call.result().path());
          } else if (part instanceof ColumnName name) {
            paths.addAll(named.getOrDefault(name.name(), Set.of()));
          }
        });
    return paths;
  }

  /** A path belongs to the columns whose sample has it, or else to all. */
  private void add(String path, @Nullable String json, boolean counted) {
    if (isPath(path)) {
      JsonPath parsed = JsonPath.parse(path, true);
      List<ColumnShape> owners =
          samples.entrySet().stream()
              .filter(
                  sample ->
                      sample.getValue().stream()
                          .anyMatch(document -> !parsed.values(document).isEmpty()))
              .map(Map.Entry::getKey)
              .toList();
      (owners.isEmpty() ? samples.keySet() : owners)
          .forEach(column -> clues.add(new Clue.InDocument(column, path, json, counted)));
    }
  }

  private static boolean isPath(String text) {
    try {
      return text.startsWith("$") && JsonPath.parse(text, true).steps().size() < 20;
    } catch (SqlError noPath) {
      return false;
    }
  }
}
