package org.lectern.web.learn.sample;

import com.google.gson.Gson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A sample database. */
public record SampleDatabase(List<SampleTable> tables, SchemaDiagram diagram) {
  static final SampleDatabase NONE = of(List.of());
  private static final Gson JSON = new Gson();

  static SampleDatabase of(List<SampleTable> tables) {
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
