package org.lectern.grader.runtime.database.mysql.define;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.CheckConstraint;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.define.ForeignKeyBuilder.Reference;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Alteration;
import org.lectern.grader.runtime.database.syntax.TableElement.Action;
import org.lectern.grader.runtime.database.syntax.TableElement.ExpressionKey;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;
import org.lectern.grader.runtime.database.syntax.TableName;

/** Runs one ALTER TABLE: builds the new table, copies the rows to it, and replaces the old one. */
final class TableAlterer {
  private final SessionState state;
  private final TableDefinition old;
  private final TableBuilder builder;
  private final ColumnChanges columns;
  private @Nullable TableName newName;
  private Predicate<@Nullable Object[]> deleted = row -> false;

  TableAlterer(SessionState state, TableDefinition old) {
    this.state = state;
    this.old = old;
    this.builder =
        new TableBuilder(state, old.database(), old.name(), old.temporary(), old.options());
    builder.copy(old);
    builder.foreignKeys.addAll(old.foreignKeys());
    this.columns = new ColumnChanges(state, old, builder);
  }

  /** Returns the count of rows that MariaDB would have to copy. */
  long alter(List<Alteration> alterations) {
    // What is dropped goes first, wherever it was typed, so that its name is free again.
    for (Alteration each :
        alterations.stream().sorted(Comparator.comparing(any -> !isDrop(any))).toList()) {
      try {
        apply(each);
      } catch (SqlError error) {
        throw error.at(each.span());
      }
    }
    if (builder.columns.isEmpty()) {
      throw SqlError.invalid(1090, "A table cannot lose all its columns. Use DROP TABLE.");
    }
    List<ForeignKey> kept = List.copyOf(builder.foreignKeys);
    TableDefinition table = builder.build();
    checkForeignKeys(table, kept);
    if (newName != null) {
      new TableRenamer(state).checkFree(old, newName);
    }
    state.beStrictUnless(false);
    List<ForeignKey> added =
        table.foreignKeys().stream().filter(key -> !kept.contains(key)).toList();
    new TableFiller(state, table, added, true)
        .fill(
            state.storage().rows(old).stream().filter(deleted.negate()).toList(),
            columns.sources(table),
            builder.counter > 0 ? builder.counter : state.counter(old));
    state.setCatalog(state.catalog().replacing(old, table));
    state.discard(old);
    new ForeignKeyBuilder(state).redirect(table, columns::withRenamedParent);
    if (newName != null) {
      new TableRenamer(state)
          .rename(state.catalog().find(table.database(), table.name()).orElseThrow(), newName);
    }
    boolean copies =
        !added.isEmpty()
            || !table.options().engine().equals(old.options().engine())
            || table.columns().stream()
                .anyMatch(column -> old.position(column.name()) >= 0 && columns.isRetyped(column));
    return copies ? state.storage().size(table) : 0;
  }

  private static boolean isDrop(Alteration alteration) {
    return alteration instanceof Alteration.DropKey
        || alteration instanceof Alteration.DropForeignKey
        || alteration instanceof Alteration.DropConstraint;
  }

  private void apply(Alteration alteration) {
    if (alteration instanceof Alteration.AddConstraint add) {
      boolean present =
          add.constraint() instanceof KeyDefinition key
              && key.name() != null
              && indexNamed(key.name()) >= 0;
      if (!(add.ifNotExists() && present)) {
        builder.add(add.constraint());
      }
    } else if (alteration instanceof Alteration.DropKey drop) {
      List<ExpressionKey> keys = new ArrayList<>(builder.options.expressionKeys());
      checkDropped(
          builder.indexes.removeIf(index -> index.name().equalsIgnoreCase(drop.name()))
              || keys.removeIf(key -> drop.name().equalsIgnoreCase(key.name())),
          drop.ifExists(),
          "index",
          drop.name(),
          1091);
      builder.options = builder.options.with(builder.options.partitioning(), keys);
    } else if (alteration instanceof Alteration.ChangePartitions change) {
      deleted = new PartitionChanges(state, builder).apply(change);
    } else if (alteration instanceof Alteration.DropForeignKey drop) {
      checkDropped(
          builder.foreignKeys.removeIf(key -> key.name().equalsIgnoreCase(drop.name())),
          drop.ifExists(),
          "foreign key",
          drop.name(),
          1091);
    } else if (alteration instanceof Alteration.DropConstraint drop) {
      boolean dropped =
          builder.checks.removeIf(
                  check -> !check.onColumn() && check.name().equalsIgnoreCase(drop.name()))
              || builder.foreignKeys.removeIf(key -> key.name().equalsIgnoreCase(drop.name()))
              || builder.indexes.removeIf(
                  index -> index.isUnique() && index.name().equalsIgnoreCase(drop.name()));
      checkDropped(
          dropped,
          drop.ifExists(),
          "constraint",
          drop.name(),
          state
              .variant()
              .errorNumber(1091, drop.span().text().matches("(?is)DROP\\s+CHECK.*") ? 3821 : 3940));
    } else if (alteration instanceof Alteration.EnforceCheck enforce) {
      List<String> names = builder.checks.stream().map(CheckConstraint::name).toList();
      if (!NameRules.contains(names, enforce.name())) {
        throw SqlError.unknown(3821, "CHECK", enforce.name(), names);
      }
      builder.checks.replaceAll(
          check ->
              check.name().equalsIgnoreCase(enforce.name())
                  ? check.withEnforced(enforce.enforced())
                  : check);
    } else if (alteration instanceof Alteration.RenameKey rename) {
      renameKey(rename);
    } else if (alteration instanceof Alteration.RenameTo rename) {
      newName =
          rename.name().name().equalsIgnoreCase(old.name())
                  && state.databaseOf(rename.name()).equals(old.database())
              ? null
              : rename.name();
    } else if (alteration instanceof Alteration.SetOptions set) {
      builder.setOptions(set.options());
      if (set.options().containsKey("CONVERT")) {
        columns.convertTo(builder.options.collation());
      }
    } else {
      columns.apply(alteration);
    }
  }

  private void renameKey(Alteration.RenameKey rename) {
    int place = indexNamed(rename.oldName());
    if (place < 0) {
      throw SqlError.invalid(1176, "'" + old.name() + "' has no index '" + rename.oldName() + "'.");
    }
    Index index = builder.indexes.remove(place);
    if (index.kind() == KeyKind.PRIMARY) {
      throw SqlError.invalid(1280, "The primary key is always named PRIMARY.");
    }
    String name = new IndexBuilder(builder).name(rename.newName(), index.parts());
    builder.indexes.add(place, new Index(name, index.kind(), index.parts(), false));
  }

  private int indexNamed(String name) {
    return IntStream.range(0, builder.indexes.size())
        .filter(i -> builder.indexes.get(i).name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  private void checkDropped(
      boolean dropped, boolean tolerated, String sort, String name, int number) {
    if (!dropped) {
      state.refuseUnless(
          tolerated,
          SqlError.invalid(
              number,
              "'%s' has no %s '%s'. SHOW CREATE TABLE lists the names."
                  .formatted(old.name(), sort, name)));
    }
  }

  /** Refuses a change that would leave a foreign key without its columns, types or indexes. */
  private void checkForeignKeys(TableDefinition table, List<ForeignKey> kept) {
    List<Reference> incoming = new ArrayList<>(new ForeignKeyBuilder(state).referencesTo(old));
    kept.stream()
        .filter(key -> key.refersTo(old))
        .forEach(key -> incoming.add(new Reference(table, key)));
    if (!table.isTransactional() && !(kept.isEmpty() && incoming.isEmpty())) {
      throw SqlError.invalid(1217, "A table with foreign keys must stay InnoDB.");
    }
    for (ForeignKey key : kept) {
      checkSide(
          table,
          key.columns(),
          new Reference(table, key),
          state.variant().errorNumber(1553, 1828),
          1832);
      if ((key.onDelete() == Action.SET_NULL || key.onUpdate() == Action.SET_NULL)
          && key.columns().stream().anyMatch(name -> !table.column(name).nullable())) {
        throw SqlError.invalid(
            1830,
            "The foreign key '" + key.name() + "' has SET NULL, so its columns must allow NULL.");
      }
    }
    for (Reference reference : incoming) {
      checkSide(
          table, columns.withRenamedParent(reference.key()).parentColumns(), reference, 1829, 1833);
    }
  }

  private void checkSide(
      TableDefinition table,
      List<String> names,
      Reference reference,
      int ifDropped,
      int ifChanged) {
    for (String name : names) {
      if (table.position(name) < 0) {
        throw SqlError.invalid(
            ifDropped,
            "Column '" + name + "' is needed by " + reference.describe() + ". Drop that first.");
      }
      if (state.has(ServerDifference.STRICT_FOREIGN_KEYS)
          && state.checksForeignKeys()
          && table.column(name).autoIncrement()
          && old.autoIncrementPosition() < 0) {
        throw SqlError.invalid(
            ifChanged,
            "Column '%s' cannot get AUTO_INCREMENT while %s uses it."
                .formatted(name, reference.describe()));
      }
      if (columns.isRetyped(table.column(name))) {
        throw SqlError.invalid(
            state
                .variant()
                .errorNumber(
                    ifChanged,
                    table.column(name).type().isString()
                            && old.position(name) >= 0
                            && old.column(name).type().isString()
                        ? ifChanged
                        : 3780),
            "Column '%s' cannot change its type while %s uses it."
                .formatted(name, reference.describe()));
      }
    }
    if (!ForeignKeyBuilder.isIndexed(table, names)) {
      throw SqlError.invalid(
          ifDropped == 1829 && table.primaryKey().isEmpty() && old.primaryKey().isPresent()
              ? 1025
              : 1553,
          "The index is needed by " + reference.describe() + ". Drop that first.");
    }
  }
}
