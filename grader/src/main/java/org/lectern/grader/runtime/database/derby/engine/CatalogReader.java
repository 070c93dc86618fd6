package org.lectern.grader.runtime.database.derby.engine;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.derby.catalog.AliasInfo;
import org.apache.derby.catalog.DefaultInfo;
import org.apache.derby.iapi.sql.StatementType;
import org.apache.derby.iapi.sql.conn.LanguageConnectionContext;
import org.apache.derby.iapi.sql.dictionary.ColumnDescriptor;
import org.apache.derby.iapi.sql.dictionary.ConglomerateDescriptor;
import org.apache.derby.iapi.sql.dictionary.ConstraintDescriptor;
import org.apache.derby.iapi.sql.dictionary.DataDictionary;
import org.apache.derby.iapi.sql.dictionary.ForeignKeyConstraintDescriptor;
import org.apache.derby.iapi.sql.dictionary.IndexRowGenerator;
import org.apache.derby.iapi.sql.dictionary.SchemaDescriptor;
import org.apache.derby.iapi.sql.dictionary.SequenceDescriptor;
import org.apache.derby.iapi.sql.dictionary.TableDescriptor;
import org.apache.derby.iapi.sql.dictionary.TriggerDescriptor;
import org.apache.derby.iapi.sql.dictionary.ViewDescriptor;
import org.apache.derby.iapi.store.access.TransactionController;
import org.apache.derby.iapi.types.DataTypeDescriptor;
import org.apache.derby.shared.common.error.StandardException;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.CheckConstraint;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.DatabaseDefinition;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyInternals;
import org.lectern.grader.runtime.database.derby.sandbox.PrivateDatabase;
import org.lectern.grader.runtime.database.derby.tree.DerbyTrees;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TableElement.Action;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.Type;

/** Reads Derby's data dictionary, which JDBC's metadata shows only in part. */
final class CatalogReader {
  /** The kind, schema and name of all that a user has made. */
  private static final String NAMES =
      """
      SELECT o.kind, s.schemaname, o.name FROM sys.sysschemas s JOIN (
        SELECT tabletype, schemaid, tablename FROM sys.systables
        UNION ALL SELECT 'Q', schemaid, sequencename FROM sys.syssequences
        UNION ALL SELECT 'D', schemaid, schemaname FROM sys.sysschemas) AS o (kind, schemaid, name)
      ON o.schemaid = s.schemaid
      WHERE s.schemaname NOT LIKE 'SYS%' AND s.schemaname NOT IN ('SQLJ', 'NULLID', ?)
      ORDER BY 2, 3""";

  private static final TableDefinition.Options OPTIONS =
      new TableDefinition.Options("Derby", Collation.BIN, "");

  private final DataDictionary dictionary;
  private final TransactionController transaction;
  private final List<DatabaseDefinition> schemas = new ArrayList<>();
  private final List<TableDefinition> tables = new ArrayList<>();
  private final Map<ViewDefinition, String> views = new LinkedHashMap<>();
  private final List<SchemaObject> objects = new ArrayList<>();

  private record Entry(String kind, String schema, String name) {}

  private CatalogReader(LanguageConnectionContext context) {
    dictionary = context.getDataDictionary();
    transaction = context.getTransactionExecute();
  }

  /** Reads in the learner's transaction, and leaves it open. */
  static DerbyCatalog read(PrivateDatabase database) throws SQLException {
    List<Entry> entries = new ArrayList<>();
    database.meter().begin();
    try (PreparedStatement listing = database.learner().prepareStatement(NAMES)) {
      listing.setString(1, PrivateDatabase.OWNER);
      try (ResultSet found = listing.executeQuery()) {
        while (found.next()) {
          entries.add(new Entry(found.getString(1), found.getString(2), found.getString(3)));
        }
      }
    }
    return DerbyInternals.within(
        database.learner(), context -> new CatalogReader(context).read(entries));
  }

  private DerbyCatalog read(List<Entry> entries) throws StandardException {
    for (Entry entry : entries) {
      SchemaDescriptor schema = dictionary.getSchemaDescriptor(entry.schema, transaction, true);
      switch (entry.kind) {
        case "D" -> schemas.add(new DatabaseDefinition(entry.name, Collation.BIN));
        case "Q" -> sequence(entry, dictionary.getSequenceDescriptor(schema, entry.name));
        case "A" -> synonym(entry, schema);
        case "V" -> view(dictionary.getTableDescriptor(entry.name, schema, transaction));
        default -> table(dictionary.getTableDescriptor(entry.name, schema, transaction));
      }
    }
    tables.sort(Comparator.comparingLong(TableDefinition::id));
    List<Relation> relations =
        Stream.<Relation>concat(tables.stream(), views.keySet().stream()).toList();
    return new DerbyCatalog(new Catalog(schemas, relations, List.of(), List.of()), objects, views);
  }

  private void table(TableDescriptor table) throws StandardException {
    List<Column> columns =
        table.getColumnDescriptorList().stream().map(CatalogReader::column).toList();
    List<Index> indexes = new ArrayList<>();
    List<ForeignKey> keys = new ArrayList<>();
    List<CheckConstraint> checks = new ArrayList<>();
    for (ConstraintDescriptor constraint : dictionary.getConstraintDescriptors(table)) {
      String name = constraint.getConstraintName();
      int kind = constraint.getConstraintType();
      if (kind == DataDictionary.CHECK_CONSTRAINT) {
        checks.add(new CheckConstraint(name, expression(constraint.getConstraintText()), false));
        continue;
      }
      List<String> names = names(table, constraint.getReferencedColumns());
      if (constraint instanceof ForeignKeyConstraintDescriptor key) {
        keys.add(foreignKey(key, names));
        indexes.add(index(name, KeyKind.INDEX, names, true));
      } else {
        boolean primary = kind == DataDictionary.PRIMARYKEY_CONSTRAINT;
        indexes.add(index(name, primary ? KeyKind.PRIMARY : KeyKind.UNIQUE, names, false));
      }
    }
    for (ConglomerateDescriptor index : table.getConglomerateDescriptors()) {
      if (index.isIndex() && !index.isConstraint()) {
        IndexRowGenerator shape = index.getIndexDescriptor();
        KeyKind kind = shape.isUnique() ? KeyKind.UNIQUE : KeyKind.INDEX;
        indexes.add(
            index(
                index.getConglomerateName(),
                kind,
                names(table, shape.baseColumnPositions()),
                false));
      }
    }
    indexes.sort(Comparator.comparing(Index::kind));
    // Derby numbers tables as it makes them, and an altered table must get a new id.
    long id =
        table.getHeapConglomerateId() << 32
            | Integer.toUnsignedLong(Objects.hash(table.getName(), columns));
    TableDefinition definition =
        new TableDefinition(
            id,
            table.getSchemaName(),
            table.getName(),
            columns,
            indexes,
            keys,
            checks,
            false,
            OPTIONS);
    tables.add(definition);
    for (ColumnDescriptor column : table.getColumnDescriptorList()) {
      if (column.isAutoincrement()) {
        objects.add(
            new SchemaObject.Identity(
                definition,
                column.getColumnName(),
                column.isAutoincAlways(),
                column.getAutoincStart(),
                column.getAutoincInc()));
      }
    }
    for (TriggerDescriptor trigger : dictionary.getTriggerDescriptors(table)) {
      trigger(trigger, table, definition);
    }
  }

  private static Column column(ColumnDescriptor column) {
    Type type = type(column.getType());
    DefaultInfo given = column.isAutoincrement() ? null : column.getDefaultInfo();
    Expression generated = null;
    Expression fallback = null;
    if (given != null && given.isGeneratedColumn()) {
      generated =
          expression("CAST((%s\n) AS %s)".formatted(given.getDefaultText(), DerbyTypes.sql(type)));
    } else if (given != null) {
      fallback = new Expression.Unread(DerbyDialect.span(given.getDefaultText()), List.of());
    }
    boolean nullable = column.getType().isNullable();
    return new Column(
        column.getColumnName(),
        type,
        nullable,
        null,
        fallback,
        column.isAutoincrement(),
        false,
        generated,
        true,
        "");
  }

  private static Type type(DataTypeDescriptor type) {
    int length = type.getTypeId().isNumericTypeId() ? type.getPrecision() : type.getMaximumWidth();
    return DerbyTypes.of(type.getJDBCTypeId(), length, type.getScale());
  }

  private static ForeignKey foreignKey(ForeignKeyConstraintDescriptor key, List<String> columns)
      throws StandardException {
    TableDescriptor parent = key.getReferencedConstraint().getTableDescriptor();
    Action onDelete =
        switch (key.getRaDeleteRule()) {
          case StatementType.RA_CASCADE -> Action.CASCADE;
          case StatementType.RA_SETNULL -> Action.SET_NULL;
          default -> Action.RESTRICT;
        };
    List<String> targets = names(parent, key.getReferencedConstraint().getReferencedColumns());
    return new ForeignKey(
        key.getConstraintName(),
        columns,
        parent.getSchemaName(),
        parent.getName(),
        targets,
        onDelete,
        Action.RESTRICT);
  }

  private static Index index(String name, KeyKind kind, List<String> columns, boolean implicit) {
    return new Index(
        name,
        kind,
        columns.stream().map(column -> new Index.Part(column, 0, false)).toList(),
        implicit);
  }

  private static List<String> names(TableDescriptor table, int[] positions) {
    return Arrays.stream(positions)
        .mapToObj(at -> table.getColumnDescriptor(at).getColumnName())
        .toList();
  }

  private void view(TableDescriptor table) throws StandardException {
    ViewDescriptor view = dictionary.getViewDescriptor(table);
    Query query =
        ((Definition.CreateView) DerbyTrees.statement(DerbyDialect.span(view.getViewText())))
            .query();
    List<String> columns =
        table.getColumnDescriptorList().stream().map(ColumnDescriptor::getColumnName).toList();
    views.put(
        new ViewDefinition(
            table.getSchemaName(),
            table.getName(),
            columns,
            query,
            home(view.getCompSchemaId()),
            false),
        view.getViewText());
  }

  private void trigger(TriggerDescriptor trigger, TableDescriptor table, TableDefinition definition)
      throws StandardException {
    DerbyDialect sql = DerbyDialect.INSTANCE;
    String schema = trigger.getSchemaDescriptor().getSchemaName();
    String event =
        switch (trigger.getTriggerEventMask()) {
          case TriggerDescriptor.TRIGGER_EVENT_INSERT -> "INSERT";
          case TriggerDescriptor.TRIGGER_EVENT_UPDATE -> "UPDATE";
          default -> "DELETE";
        };
    StringJoiner text = new StringJoiner(" ", "CREATE TRIGGER ", "");
    text.add(sql.name(schema, trigger.getName()))
        .add(trigger.isBeforeTrigger() ? "NO CASCADE BEFORE" : "AFTER")
        .add(event);
    if (trigger.getReferencedCols() != null) {
      text.add(
          names(table, trigger.getReferencedCols()).stream()
              .map(sql::name)
              .collect(Collectors.joining(", ", "OF ", "")));
    }
    text.add("ON").add(sql.table(definition));
    String as = trigger.isRowTrigger() ? " AS " : " TABLE AS ";
    if (trigger.getReferencingOld() || trigger.getReferencingNew()) {
      text.add("REFERENCING");
    }
    if (trigger.getReferencingOld()) {
      text.add("OLD" + as + sql.name(trigger.getOldReferencingName()));
    }
    if (trigger.getReferencingNew()) {
      text.add("NEW" + as + sql.name(trigger.getNewReferencingName()));
    }
    text.add(trigger.isRowTrigger() ? "FOR EACH ROW" : "FOR EACH STATEMENT");
    if (trigger.getWhenClauseText() != null) {
      text.add("WHEN (" + trigger.getWhenClauseText() + ")");
    }
    Statement creation =
        DerbyTrees.statement(
            DerbyDialect.span(text.add(trigger.getTriggerDefinition()).toString()));
    String home = home(dictionary.getSPSDescriptor(trigger.getActionId()).getCompSchemaId());
    objects.add(
        new SchemaObject.Trigger(schema, trigger.getName(), definition, event, home, creation));
  }

  private void sequence(Entry entry, SequenceDescriptor sequence) throws StandardException {
    Long next =
        dictionary.getBulkInsertCounter(sequence.getUUID().toString(), false).peekAtCurrentValue();
    objects.add(
        new SchemaObject.Sequence(
            entry.schema,
            entry.name,
            type(sequence.getDataType()),
            sequence.getStartValue(),
            sequence.getIncrement(),
            sequence.getMinimumValue(),
            sequence.getMaximumValue(),
            sequence.canCycle(),
            next == null ? sequence.getMaximumValue() : next));
  }

  private void synonym(Entry entry, SchemaDescriptor schema) throws StandardException {
    AliasInfo target =
        dictionary
            .getAliasDescriptor(
                schema.getUUID().toString(), entry.name, AliasInfo.ALIAS_NAME_SPACE_SYNONYM_AS_CHAR)
            .getAliasInfo();
    objects.add(new SchemaObject.Synonym(entry.schema, entry.name, target.toString()));
  }

  private String home(org.apache.derby.catalog.@Nullable UUID id) throws StandardException {
    SchemaDescriptor schema = id == null ? null : dictionary.getSchemaDescriptor(id, transaction);
    return schema == null ? DerbyDialect.HOME : schema.getSchemaName();
  }

  private static Expression expression(String text) {
    return DerbyTrees.expression(DerbyDialect.span(text));
  }
}
