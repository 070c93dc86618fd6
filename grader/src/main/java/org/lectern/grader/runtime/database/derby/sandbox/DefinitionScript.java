package org.lectern.grader.runtime.database.derby.sandbox;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.derby.catalog.DefaultInfo;
import org.apache.derby.catalog.IndexDescriptor;
import org.apache.derby.catalog.ReferencedColumns;
import org.apache.derby.catalog.TypeDescriptor;
import org.apache.derby.catalog.types.SynonymAliasInfo;

/** Reads Derby's system tables, and writes the statements that define what a learner has made. */
final class DefinitionScript {
  private static final String HOME = "APP";
  private static final String LEARNERS_SCHEMAS =
      "SELECT * FROM SYS.SYSSCHEMAS WHERE schemaname NOT LIKE 'SYS%'"
          + " AND schemaname NOT IN ('NULLID', 'SQLJ', '"
          + PrivateDatabase.OWNER
          + "') ORDER BY schemaname";

  private final Connection owner;
  private final Map<String, String> schemas = new HashMap<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();

  /** The next value of each sequence that stands behind an identity column. */
  private final Map<String, Long> counters = new HashMap<>();

  private final List<String> beforeRows = new ArrayList<>();
  private final List<String> afterRows = new ArrayList<>();

  /**
   * A table, with names as SQL writes them.
   *
   * @param stored the columns that an INSERT gives values for
   */
  record Table(String name, List<String> columns, List<String> stored) {}

  private interface RowReader {
    void read(ResultSet row) throws SQLException;
  }

  DefinitionScript(Connection owner) throws SQLException {
    this.owner = owner;
    each(LEARNERS_SCHEMAS, this::addSchema);
    each("SELECT * FROM SYS.SYSSEQUENCES ORDER BY sequencename", this::addSequence);
    each("SELECT * FROM SYS.SYSTABLES WHERE tabletype = 'T' ORDER BY tablename", this::addTable);
    each(
        "SELECT * FROM SYS.SYSCONGLOMERATES WHERE isindex AND NOT isconstraint ORDER BY conglomeratenumber",
        this::addIndex);
    // A foreign key needs the key that it refers to, so the type F comes last.
    each(
        "SELECT * FROM SYS.SYSCONSTRAINTS ORDER BY CASE type WHEN 'F' THEN 1 ELSE 0 END, constraintname",
        this::addConstraint);
    each("SELECT * FROM SYS.SYSALIASES WHERE aliastype = 'S' ORDER BY alias", this::addSynonym);
    addViews();
    each(
        "SELECT t.*, s.compilationschemaid FROM SYS.SYSTRIGGERS t JOIN SYS.SYSSTATEMENTS s"
            + " ON s.stmtid = t.actionstmtid ORDER BY creationtimestamp",
        this::addTrigger);
  }

  List<String> beforeRows() {
    return beforeRows;
  }

  /** Constraints and triggers, which must not act while the rows are loaded, and views. */
  List<String> afterRows() {
    return afterRows;
  }

  List<Table> tables() {
    return List.copyOf(tables.values());
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private void addSchema(ResultSet row) throws SQLException {
    String name = row.getString("schemaname");
    schemas.put(row.getString("schemaid"), name);
    if (!name.equals(HOME)) {
      beforeRows.add("CREATE SCHEMA " + quoted(name));
    }
  }

  private void addSequence(ResultSet row) throws SQLException {
    long increment = row.getLong("increment");
    boolean usedUp = row.getObject("currentvalue") == null;
    long next =
        row.getLong(!usedUp ? "currentvalue" : increment > 0 ? "maximumvalue" : "minimumvalue");
    if (!isLearners(row)) {
      counters.put(row.getString("sequencename"), next);
      return;
    }
    String name = name(row, "sequencename");
    beforeRows.add(
        "CREATE SEQUENCE %s AS %s START WITH %d INCREMENT BY %d MINVALUE %d MAXVALUE %d%s"
            .formatted(
                name,
                ((TypeDescriptor) row.getObject("sequencedatatype")).getSQLstring(),
                next,
                increment,
                row.getLong("minimumvalue"),
                row.getLong("maximumvalue"),
                row.getString("cycleoption").equals("Y") ? " CYCLE" : ""));
    if (usedUp) {
      beforeRows.add("VALUES NEXT VALUE FOR " + name);
    }
  }

  private void addTable(ResultSet row) throws SQLException {
    if (isLearners(row)) {
      String id = row.getString("tableid");
      Table table = new Table(name(row, "tablename"), new ArrayList<>(), new ArrayList<>());
      List<String> lines = new ArrayList<>();
      each(
          "SELECT * FROM SYS.SYSCOLUMNS WHERE referenceid = ? ORDER BY columnnumber",
          column -> lines.add(column(table, id, column)),
          id);
      tables.put(id, table);
      beforeRows.add("CREATE TABLE " + table.name + " (\n  " + String.join(",\n  ", lines) + "\n)");
    }
  }

  private String column(Table table, String tableId, ResultSet row) throws SQLException {
    String name = quoted(row.getString("columnname"));
    TypeDescriptor type = (TypeDescriptor) row.getObject("columndatatype");
    DefaultInfo given = (DefaultInfo) row.getObject("columndefault");
    String line = name + " " + type.getSQLstring() + (type.isNullable() ? "" : " NOT NULL");
    table.columns.add(name);
    if (given != null && given.isGeneratedColumn()) {
      return line + " GENERATED ALWAYS AS (" + endingComments(given.getDefaultText()) + ")";
    } else if (!type.getTypeName().equals("XML")) {
      table.stored.add(name);
    }
    if (row.getObject("autoincrementinc") == null) {
      return given == null ? line : line + " DEFAULT " + given.getDefaultText();
    } else if (given == null) {
      afterRows.add(
          "ALTER TABLE " + table.name + " ALTER COLUMN " + name + " SET GENERATED ALWAYS");
    }
    return "%s GENERATED BY DEFAULT AS IDENTITY (START WITH %d, INCREMENT BY %d%s)"
        .formatted(
            line,
            counters.get("U" + tableId.replace('-', 'X')),
            row.getLong("autoincrementinc"),
            row.getBoolean("autoincrementcycle") ? ", CYCLE" : "");
  }

  private void addIndex(ResultSet row) throws SQLException {
    Table table = tables.get(row.getString("tableid"));
    if (table != null) {
      IndexDescriptor index = (IndexDescriptor) row.getObject("descriptor");
      int[] columns = index.baseColumnPositions();
      afterRows.add(
          "CREATE %sINDEX %s ON %s (%s)"
              .formatted(
                  index.isUnique() ? "UNIQUE " : "",
                  name(row, "conglomeratename"),
                  table.name,
                  IntStream.range(0, columns.length)
                      .mapToObj(
                          i ->
                              table.columns.get(columns[i] - 1)
                                  + (index.isAscending()[i] ? "" : " DESC"))
                      .collect(Collectors.joining(", "))));
    }
  }

  private void addConstraint(ResultSet row) throws SQLException {
    Table table = tables.get(row.getString("tableid"));
    if (table == null) {
      return;
    }
    String id = row.getString("constraintid");
    StringBuilder text = new StringBuilder("ALTER TABLE " + table.name + " ADD CONSTRAINT ");
    text.append(quoted(row.getString("constraintname")));
    switch (row.getString("type")) {
      case "P" -> text.append(" PRIMARY KEY ").append(keyColumns("SYSKEYS", id));
      case "U" -> text.append(" UNIQUE ").append(keyColumns("SYSKEYS", id));
      case "C" ->
          each(
              "SELECT checkdefinition FROM SYS.SYSCHECKS WHERE constraintid = ?",
              check -> text.append(" CHECK ").append(check.getString(1)),
              id);
      default ->
          each(
              "SELECT f.*, c.tableid FROM SYS.SYSFOREIGNKEYS f JOIN SYS.SYSCONSTRAINTS c"
                  + " ON c.constraintid = f.keyconstraintid WHERE f.constraintid = ?",
              key -> text.append(foreignKey(key)),
              id);
    }
    Map<String, String> deferred = Map.of("e", " INITIALLY DEFERRED", "i", " DEFERRABLE");
    afterRows.add(text + deferred.getOrDefault(row.getString("state"), ""));
  }

  private String foreignKey(ResultSet key) throws SQLException {
    Map<String, String> rules = Map.of("C", "CASCADE", "S", "RESTRICT", "U", "SET NULL");
    return " FOREIGN KEY %s REFERENCES %s %s ON DELETE %s ON UPDATE %s"
        .formatted(
            keyColumns("SYSFOREIGNKEYS", key.getString("constraintid")),
            table(key).name,
            keyColumns("SYSKEYS", key.getString("keyconstraintid")),
            rules.getOrDefault(key.getString("deleterule"), "NO ACTION"),
            rules.getOrDefault(key.getString("updaterule"), "NO ACTION"));
  }

  private String keyColumns(String keys, String constraint) throws SQLException {
    List<String> found = new ArrayList<>();
    each(
        "SELECT c.* FROM SYS.SYSCONGLOMERATES c JOIN SYS."
            + keys
            + " k ON k.conglomerateid = c.conglomerateid WHERE k.constraintid = ?",
        row ->
            found.add(
                columns(
                    row, ((IndexDescriptor) row.getObject("descriptor")).baseColumnPositions())),
        constraint);
    return "(" + found.get(0) + ")";
  }

  private void addSynonym(ResultSet row) throws SQLException {
    SynonymAliasInfo target = (SynonymAliasInfo) row.getObject("aliasinfo");
    afterRows.add(
        "CREATE SYNONYM %s FOR %s.%s"
            .formatted(
                name(row, "alias"),
                quoted(target.getSynonymSchema()),
                quoted(target.getSynonymTable())));
  }

  /** Each view comes after the views that it uses. */
  private void addViews() throws SQLException {
    Map<String, List<String>> waiting = new LinkedHashMap<>();
    each(
        "SELECT * FROM SYS.SYSVIEWS v JOIN SYS.SYSTABLES t ON t.tableid = v.tableid ORDER BY tablename",
        row -> {
          if (isLearners(row)) {
            waiting.put(row.getString("tableid"), inSchema(row, row.getString("viewdefinition")));
          }
        });
    while (!waiting.isEmpty()) {
      addView(waiting.keySet().iterator().next(), waiting);
    }
  }

  private void addView(String id, Map<String, List<String>> waiting) throws SQLException {
    List<String> statements = waiting.remove(id);
    if (statements != null) {
      each(
          "SELECT providerid FROM SYS.SYSDEPENDS WHERE dependentid = ?",
          used -> addView(used.getString(1), waiting),
          id);
      afterRows.addAll(statements);
    }
  }

  private void addTrigger(ResultSet row) throws SQLException {
    boolean forRow = row.getString("type").equals("R");
    StringBuilder text = new StringBuilder("CREATE TRIGGER " + name(row, "triggername"));
    text.append(row.getString("firingtime").equals("B") ? " NO CASCADE BEFORE " : " AFTER ");
    text.append(Map.of("I", "INSERT", "U", "UPDATE", "D", "DELETE").get(row.getString("event")));
    if (row.getObject("referencedcolumns") instanceof ReferencedColumns named
        && named.getReferencedColumnPositions() != null) {
      text.append(" OF ").append(columns(row, named.getReferencedColumnPositions()));
    }
    text.append(" ON ").append(table(row).name);
    String before = " REFERENCING ";
    for (String age : List.of("OLD", "NEW")) {
      if (row.getBoolean("referencing" + age)) {
        text.append(before).append(age).append(forRow ? " AS " : " TABLE AS ");
        text.append(quoted(row.getString(age + "referencingname")));
        before = " ";
      }
    }
    text.append(forRow ? " FOR EACH ROW" : " FOR EACH STATEMENT");
    String condition = row.getString("whenclausetext");
    text.append(condition == null ? "" : " WHEN (" + endingComments(condition) + ")");
    afterRows.addAll(inSchema(row, text + "\n" + row.getString("triggerdefinition")));
  }

  /** Names in a view or a trigger belong to the schema that was current when it was made. */
  private List<String> inSchema(ResultSet row, String definition) throws SQLException {
    String schema = schemas.getOrDefault(row.getString("compilationschemaid"), HOME);
    String statement = endingComments(definition);
    return schema.equals(HOME)
        ? List.of(statement)
        : List.of("SET SCHEMA " + quoted(schema), statement, "SET SCHEMA " + HOME);
  }

  /** What follows the text must not become part of a comment at its end. */
  private static String endingComments(String text) {
    return text.contains("--") ? text + "\n" : text;
  }

  private String columns(ResultSet row, int[] positions) throws SQLException {
    List<String> names = table(row).columns;
    return IntStream.of(positions)
        .mapToObj(at -> names.get(at - 1))
        .collect(Collectors.joining(", "));
  }

  private Table table(ResultSet row) throws SQLException {
    return Objects.requireNonNull(tables.get(row.getString("tableid")));
  }

  private boolean isLearners(ResultSet row) throws SQLException {
    return schemas.containsKey(row.getString("schemaid"));
  }

  private String name(ResultSet row, String column) throws SQLException {
    String schema = schemas.getOrDefault(row.getString("schemaid"), HOME);
    return quoted(schema) + "." + quoted(row.getString(column));
  }

  private void each(String query, RowReader reader, String... parameters) throws SQLException {
    try (PreparedStatement statement = owner.prepareStatement(query)) {
      for (int i = 0; i < parameters.length; i++) {
        statement.setString(i + 1, parameters[i]);
      }
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          reader.read(rows);
        }
      }
    }
  }
}
