package org.lectern.web.learn.sample;

import com.google.gson.Gson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A sample database. */
public record SampleDatabase(List<SampleTable> tables, SchemaDiagram diagram) {
  static final SampleDatabase NONE = of(List.of());
  private static final Gson JSON = new Gson();
  private static final int MOST_ROWS = 500;
  private static final int FIRST_ROWS = 5;

  /** Each exercise on a page shows the sample, so a large one is shown by its first rows. */
  static SampleDatabase of(List<SampleTable> whole) {
    boolean large = whole.stream().mapToInt(table -> table.rows().total()).sum() > MOST_ROWS;
    List<SampleTable> tables =
        !large
            ? whole
            : whole.stream()
                .map(
                    table ->
                        new SampleTable(
                            table.name(),
                            table.fields(),
                            table.references(),
                            table.rows().glimpse(FIRST_ROWS)))
                .toList();
    return new SampleDatabase(tables, SchemaDiagram.of(tables));
  }

  /** For the editor's completion: each table's columns, as a JSON object. */
  public String names() {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (SampleTable table : tables) {
      names.put(table.name(), table.fields().stream().map(SampleTable.Field::name).toList());
    }
    return JSON.toJson(names);
  }
}
