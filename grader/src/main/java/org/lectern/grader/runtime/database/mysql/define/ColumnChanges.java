package org.lectern.grader.runtime.database.mysql.define;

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
import org.lectern.grader.runtime.database.syntax.Alteration;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** The clauses of ALTER TABLE that change columns. It remembers which old column each one is. */
final class ColumnChanges {
  private final SessionState state;
  private final TableDefinition old;
  private final TableBuilder draft;

  /** For each column that stays, by its present name, its place in the old table. */
  private final Map<String, Integer> origins = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  ColumnChanges(SessionState state, TableDefinition old, TableBuilder draft) {
    this.state = state;
    this.old = old;
    this.draft = draft;
    old.columnNames().forEach(name -> origins.put(name, old.position(name)));
  }

  void apply(Alteration alteration) {
    if (alteration instanceof Alteration.AddColumn add) {
      if (!add.ifNotExists() || draft.position(add.column().name()) < 0) {
        place(draft.define(add.column()), add.first(), add.after(), draft.columns.size());
      }
    } else if (alteration instanceof Alteration.ChangeColumn change) {
      if (!change.ifExists() || draft.position(change.oldName()) >= 0) {
        int position = draft.view().resolve(change.oldName());
        draft.checks.removeIf(
            check -> check.onColumn() && check.name().equalsIgnoreCase(change.oldName()));
        rename(position, change.column().name());
        draft.columns.remove(position);
        Column column = draft.define(change.column());
        place(column, change.first(), change.after(), position);
        fitPrefixes(column);
      }
    } else if (alteration instanceof Alteration.RenameColumn rename) {
      NameRules.check(rename.newName(), 1166);
      rename(draft.view().resolve(rename.oldName()), rename.newName());
    } else if (alteration instanceof Alteration.SetDefault set) {
      int position = draft.view().resolve(set.column());
      draft.columns.set(
          position, ColumnBuilder.withDefault(draft.columns.get(position), set.value()));
    } else {
      drop((Alteration.DropColumn) alteration);
    }
  }

  void convertTo(Collation collation) {
    draft.columns.replaceAll(
        column ->
            column.type().family() == TypeFamily.TEXT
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
    return origins.entrySet().stream()
        .map(
            entry ->
                new TableFiller.Source(
                    entry.getValue(),
                    old.columns().get(entry.getValue()).type(),
                    table.position(entry.getKey())))
        .toList();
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
    draft.columns.add(
        first ? 0 : after == null ? otherwise : draft.view().resolve(after) + 1, column);
  }

  private void rename(int position, String name) {
    String was = draft.columns.get(position).name();
    draft.columns.set(position, draft.columns.get(position).withName(name));
    NameRules.checkDistinct(draft.view().columnNames());
    Integer origin = origins.remove(was);
    if (origin != null) {
      origins.put(name, origin);
    }
    draft.columns.replaceAll(
        column -> column.withExpressions(expression -> NameRules.renamed(expression, was, name)));
    draft.checks.replaceAll(
        check ->
            new CheckConstraint(
                check.onColumn() && check.name().equalsIgnoreCase(was) ? name : check.name(),
                NameRules.renamed(check.condition(), was, name),
                check.onColumn()));
    draft.foreignKeys.replaceAll(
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
                new Index.Part(
                    part.column(),
                    type.isString() && part.prefix() < type.length() ? part.prefix() : 0,
                    part.descending())));
  }

  private void drop(Alteration.DropColumn drop) {
    String name = drop.name();
    if (draft.position(name) < 0) {
      state.refuseUnless(drop.ifExists(), old.noColumn(1091, name));
      return;
    }
    for (Index index : draft.indexes) {
      if (index.isUnique()
          && index.parts().size() > 1
          && NameRules.contains(index.columns(), name)) {
        throw SqlError.invalid(
            1072,
            "Column '" + name + "' is part of the key '" + index.name() + "'. Drop that first.");
      }
    }
    draft.columns.remove(draft.position(name));
    origins.remove(name);
    changeParts(name, part -> Stream.of());
    draft.indexes.removeIf(index -> index.parts().isEmpty());
    draft.checks.removeIf(
        check ->
            check.onColumn()
                ? check.name().equalsIgnoreCase(name)
                : NameRules.mentions(check.condition(), name)
                    && check.condition().find(ColumnName.class).stream()
                        .allMatch(column -> column.name().equalsIgnoreCase(name)));
  }

  /** Replaces each index's part on a column with none, or with another. */
  private void changeParts(String column, Function<Index.Part, Stream<Index.Part>> change) {
    draft.indexes.replaceAll(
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
