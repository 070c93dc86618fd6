package org.lectern.grader.runtime.database.mysql.define;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.CheckConstraint;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.DeclaredType;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Alteration;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** Applies the column clauses of ALTER TABLE, and tracks where each old column ends up. */
final class ColumnChanges {
  private final SessionState state;
  private final TableDefinition old;
  private final TableBuilder builder;

  /** For each column that stays, by its present name, its place in the old table. */
  private final Map<String, Integer> origins = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  ColumnChanges(SessionState state, TableDefinition old, TableBuilder builder) {
    this.state = state;
    this.old = old;
    this.builder = builder;
    old.columnNames().forEach(name -> origins.put(name, old.position(name)));
  }

  void apply(Alteration alteration) {
    if (alteration instanceof Alteration.AddColumn add) {
      if (!add.ifNotExists() || builder.position(add.column().name()) < 0) {
        place(builder.define(add.column()), add.first(), add.after(), builder.columns.size());
      }
    } else if (alteration instanceof Alteration.ChangeColumn change) {
      if (!change.ifExists() || builder.position(change.oldName()) >= 0) {
        int position = builder.definition().resolve(change.oldName());
        builder.checks.removeIf(
            check -> check.onColumn() && check.name().equalsIgnoreCase(change.oldName()));
        rename(position, change.column().name());
        builder.columns.remove(position);
        Column column = builder.define(change.column());
        place(column, change.first(), change.after(), position);
        fitPrefixes(column);
      }
    } else if (alteration instanceof Alteration.RenameColumn rename) {
      NameRules.check(rename.newName(), 1166);
      rename(builder.definition().resolve(rename.oldName()), rename.newName());
    } else if (alteration instanceof Alteration.SetVisibility set) {
      int position = builder.definition().resolve(set.column());
      builder.columns.set(position, builder.columns.get(position).withInvisible(set.invisible()));
    } else if (alteration instanceof Alteration.SetDefault set) {
      int position = builder.definition().resolve(set.column());
      builder.columns.set(
          position, ColumnBuilder.withDefault(builder.columns.get(position), set.value(), state));
    } else {
      drop((Alteration.DropColumn) alteration);
    }
  }

  void convertTo(Collation collation) {
    builder.columns.replaceAll(
        column ->
            column.type().family() == TypeFamily.TEXT && !column.type().isJson()
                ? column.withType(converted(column.type(), collation), column.nullable())
                : column);
  }

  /** A TEXT type grows, so that it holds as many characters as before. */
  private static Type converted(Type type, Collation collation) {
    if (type.base().capacity() == 0
        || collation.bytesPerCharacter() <= type.collation().bytesPerCharacter()) {
      return type.withCollation(collation);
    }
    DataType larger = DeclaredType.large(TypeFamily.TEXT, type.length());
    return Type.of(larger, larger.capacity(), Type.FLOATING).withCollation(collation);
  }

  List<TableFiller.Source> sources(TableDefinition table) {
    List<TableFiller.Source> sources = new ArrayList<>();
    origins.forEach(
        (name, from) ->
            sources.add(
                new TableFiller.Source(
                    from, old.columns().get(from).type(), table.position(name))));
    return sources;
  }

  /** Whether the stored form of a column's values changes. A longer VARCHAR is stored as before. */
  boolean isRetyped(Column column) {
    Integer origin = origins.get(column.name());
    if (origin == null) {
      return true;
    }
    Type was = old.columns().get(origin).type();
    Type type = column.type();
    boolean sameSize =
        type.family() == TypeFamily.INTEGER
            || (type.base() == DataType.VARCHAR
                ? type.length() >= was.length()
                : type.length() == was.length());
    return type.base() != was.base()
        || type.unsigned() != was.unsigned()
        || !type.collation().equals(was.collation())
        || !sameSize;
  }

  /** A key that refers to this table, with the present names of the columns. */
  ForeignKey withRenamedParent(ForeignKey key) {
    List<String> names = key.parentColumns().stream().map(this::presentName).toList();
    return key.withParent(key.parentDatabase(), key.parentTable(), names);
  }

  private String presentName(String was) {
    return origins.entrySet().stream()
        .filter(entry -> entry.getValue() == old.position(was))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(was);
  }

  private void place(Column column, boolean first, @Nullable String after, int otherwise) {
    builder.columns.add(
        first ? 0 : after == null ? otherwise : builder.definition().resolve(after) + 1, column);
  }

  private void rename(int position, String name) {
    String was = builder.columns.get(position).name();
    if (state.has(ServerDifference.CHECKS_BELONG_TO_TABLE) && !was.equalsIgnoreCase(name)) {
      new MySqlCheckRules(state, builder).checkUnused(was);
    }
    builder.columns.set(position, builder.columns.get(position).withName(name));
    NameRules.checkDistinct(builder.definition().columnNames());
    Integer origin = origins.remove(was);
    if (origin != null) {
      origins.put(name, origin);
    }
    builder.columns.replaceAll(
        column -> column.withExpressions(expression -> NameRules.renamed(expression, was, name)));
    builder.checks.replaceAll(
        check ->
            new CheckConstraint(
                check.onColumn() && check.name().equalsIgnoreCase(was) ? name : check.name(),
                NameRules.renamed(check.condition(), was, name),
                check.onColumn(),
                check.enforced()));
    builder.foreignKeys.replaceAll(
        key ->
            new ForeignKey(
                key.name(),
                NameRules.renamed(key.columns(), was, name),
                key.parentDatabase(),
                key.parentTable(),
                key.parentColumns(),
                key.onDelete(),
                key.onUpdate()));
    changeParts(was, part -> Stream.of(new Index.Part(name, part.prefix(), part.descending())));
  }

  private void fitPrefixes(Column column) {
    Type type = column.type();
    changeParts(
        column.name(),
        part ->
            Stream.of(
                type.isString() && part.prefix() < type.length()
                    ? part
                    : new Index.Part(part.column(), 0, part.descending())));
  }

  private void drop(Alteration.DropColumn drop) {
    String name = drop.name();
    if (builder.position(name) < 0) {
      state.refuseUnless(drop.ifExists(), old.noColumn(1091, name));
      return;
    }
    for (Index index : builder.indexes) {
      if (!state.has(ServerDifference.KEY_COLUMN_DROPPABLE)
          && index.isUnique()
          && index.parts().size() > 1
          && NameRules.contains(index.columns(), name)) {
        throw SqlError.invalid(
            1072,
            "Column '" + name + "' is part of the key '" + index.name() + "'. Drop that first.");
      }
    }
    builder.columns.remove(builder.position(name));
    origins.remove(name);
    changeParts(name, part -> Stream.of());
    builder.indexes.removeIf(index -> index.parts().isEmpty());
    builder.checks.removeIf(
        check ->
            check.onColumn()
                ? check.name().equalsIgnoreCase(name)
                : NameRules.mentions(check.condition(), name)
                    && check.condition().find(ColumnName.class).stream()
                        .allMatch(column -> column.name().equalsIgnoreCase(name)));
    if (state.has(ServerDifference.CHECKS_BELONG_TO_TABLE)) {
      new MySqlCheckRules(state, builder).checkUnused(name);
    }
  }

  /** Replaces each index's part on a column with none, or with another. */
  private void changeParts(String column, Function<Index.Part, Stream<Index.Part>> change) {
    builder.indexes.replaceAll(
        index ->
            new Index(
                index.name(),
                index.kind(),
                index.parts().stream()
                    .flatMap(
                        part ->
                            part.column().equalsIgnoreCase(column)
                                ? change.apply(part)
                                : Stream.of(part))
                    .toList(),
                index.implicit()));
  }
}
