package org.lectern.web.learn.playground;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lectern.grader.text.Csv;
import org.lectern.web.learn.playground.CsvColumn.Notation;

/** A CSV file as a script that adds its rows to the table of its name, made if need be. */
record CsvImport(String script, List<String> notes) {
  /** One statement with all the rows of a large file would pass a worker's limits. */
  private static final int ROWS_PER_INSERT = 1_000;

  /** Takes the names of the learner's tables, and throws a message for the learner. */
  static CsvImport of(String fileName, byte[] file, SqlSpelling spelling, List<String> tables)
      throws IOException {
    List<Csv.Row> all = Csv.read(file);
    int titles = titleRows(all);
    if (all.size() < titles + 2) {
      throw new IOException("it needs a row of column names, and at least one row beneath it");
    }
    Csv.Row header = all.get(titles);
    List<Csv.Row> rows = all.subList(titles + 1, all.size());
    List<Integer> named = namedColumns(header, rows);
    List<Notation> notations =
        Arrays.stream(Notation.values())
            .filter(
                each ->
                    rows.stream().flatMap(row -> row.cells().stream()).anyMatch(each::isShownBy))
            .toList();

    String table = spelling.newName(tableName(fileName));
    List<String> notes = new ArrayList<>(List.of("The rows are in the table " + table + "."));
    List<CsvColumn> columns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<String> definitions = new ArrayList<>();
    for (int at : named) {
      List<String> cells =
          rows.stream().map(row -> cell(row, at)).filter(cell -> !cell.isEmpty()).toList();
      CsvColumn column = CsvColumn.of(name(header, at), cells, notations, spelling);
      columns.add(column);
      String name = spelling.quoted(spelling.newName(name(header, at)));
      names.add(name);
      definitions.add(name + " " + column.type());
      notes.add(column.note());
    }
    notes.removeIf(String::isEmpty);

    String create = spelling.quoted(table) + " (" + String.join(", ", definitions) + ")";
    StringBuilder script = new StringBuilder();
    if (spelling == SqlSpelling.MYSQL) {
      script.append("CREATE TABLE IF NOT EXISTS ").append(create);
    } else if (!tables.contains(table)) {
      script.append("CREATE TABLE ").append(create);
    }
    String insert =
        "; INSERT INTO " + spelling.quoted(table) + " (" + String.join(", ", names) + ") VALUES\n";
    for (int i = 0; i < rows.size(); i++) {
      script
          .append(i % ROWS_PER_INSERT == 0 ? insert : ",\n")
          .append(tuple(rows.get(i), named, columns));
    }
    return new CsvImport(script.toString(), notes);
  }

  private static String tuple(Csv.Row row, List<Integer> named, List<CsvColumn> columns) {
    return IntStream.range(0, named.size())
        .mapToObj(
            i -> {
              String cell = cell(row, named.get(i));
              return cell.isEmpty() ? "NULL" : columns.get(i).literal().apply(cell);
            })
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** A title is alone in its row, above rows that have more. */
  private static int titleRows(List<Csv.Row> rows) {
    int alone = (int) rows.stream().takeWhile(row -> filled(row) == 1).count();
    return alone == rows.size() ? 0 : alone;
  }

  private static List<Integer> namedColumns(Csv.Row header, List<Csv.Row> rows) throws IOException {
    if (header.cells().stream().allMatch(cell -> cell.matches("[-\\d.,/ ]*"))) {
      throw new IOException(
          "row " + header.number() + " should name the columns, but holds only numbers");
    }
    List<Integer> named = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int at = 0; at < header.cells().size(); at++) {
      String name = name(header, at);
      if (!name.isEmpty()) {
        named.add(at);
        if (!seen.add(name.toLowerCase(Locale.ROOT))) {
          throw new IOException("row " + header.number() + " names two columns " + name);
        }
      }
    }
    for (Csv.Row row : rows) {
      for (int at = 0; at < row.cells().size(); at++) {
        if (!cell(row, at).isEmpty() && name(header, at).isEmpty()) {
          throw new IOException(
              "row %d has a value in column %d, which row %d gives no name; a value with a comma needs quotation marks"
                  .formatted(row.number(), at + 1, header.number()));
        }
      }
    }
    return named;
  }

  private static String tableName(String fileName) {
    String stem = fileName.replaceAll(".*[/\\\\]|\\.[^.]*$", "").toLowerCase(Locale.ROOT);
    String name = stem.replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
    return name.isEmpty() ? "imported" : name.substring(0, Math.min(64, name.length()));
  }

  private static long filled(Csv.Row row) {
    return row.cells().stream().filter(cell -> !cell.isBlank()).count();
  }

  private static String name(Csv.Row header, int column) {
    return cell(header, column).replaceAll("[\\s\\p{Z}]+", " ");
  }

  private static String cell(Csv.Row row, int column) {
    return row.cell(column).replaceAll("^[\\s\\p{Z}]++|(?<![\\s\\p{Z}])[\\s\\p{Z}]++$", "");
  }
}
