package org.lectern.grader.runtime.database.mysql.define;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.TableElement.Action;
import org.lectern.grader.runtime.database.syntax.TableElement.ForeignKeyDefinition;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.text.Spelling;

/** Defines foreign keys, and keeps them valid when their tables change. */
record ForeignKeyBuilder(SessionState state) {
  /** A foreign key with the table that has it. */
  record Reference(TableDefinition child, ForeignKey key) {
    String describe() {
      return "the foreign key '" + key.name() + "' of '" + child.name() + "'";
    }
  }

  ForeignKey define(TableDefinition child, ForeignKeyDefinition typed) {
    String database =
        Objects.requireNonNullElse(typed.parent().database(), child.database())
            .toLowerCase(Locale.ROOT);
    String table = typed.parent().name().toLowerCase(Locale.ROOT);
    TableDefinition parent =
        database.equals(child.database()) && table.equals(child.name())
            ? child
            : state.catalog().table(database, table).orElse(null);
    // MariaDB takes columns that are left out to have the same names as the child's.
    List<String> parentColumns =
        typed.parentColumns().isEmpty() && !isStrict() ? typed.columns() : typed.parentColumns();
    if (parentColumns.size() != typed.columns().size()) {
      throw SqlError.invalid(
              1239,
              "A foreign key needs as many columns after REFERENCES "
                  + typed.parent().name()
                  + " as before it.")
          .at(typed.span());
    }
    ForeignKey key =
        new ForeignKey(
            name(child, typed),
            spelled(child, typed.columns()),
            database,
            table,
            parent == null ? parentColumns : spelled(parent, parentColumns),
            action(typed.onDelete()),
            action(typed.onUpdate()));
    SqlError fault = parent == null ? missingParent(key) : fault(child, key, parent);
    if (fault != null) {
      throw fault.at(typed.span());
    }
    return key;
  }

  /** Why a key cannot join these tables, or null if it can. */
  private @Nullable SqlError fault(TableDefinition child, ForeignKey key, TableDefinition parent) {
    if (child.temporary() || parent.temporary() || !parent.isTransactional()) {
      return refusal(child.temporary() ? 1215 : 1824, "both tables must be lasting InnoDB tables.");
    }
    for (int i = 0; i < key.columns().size(); i++) {
      Column column = child.column(key.columns().get(i));
      String name = key.parentColumns().get(i);
      if (parent.position(name) < 0) {
        return refusal(
            3734,
            "'%s' has no column '%s'.%s"
                .formatted(parent.name(), name, Spelling.suggestion(name, parent.columnNames())));
      }
      Type wanted = parent.column(name).type();
      if (!areAlike(column.type(), wanted)) {
        return refusal(
            3780,
            "'%s' is %s, but %s.%s is %s. They must match."
                .formatted(column.name(), column.type().sql(), parent.name(), name, wanted.sql()));
      }
      if (!column.nullable()
          && (key.onDelete() == Action.SET_NULL || key.onUpdate() == Action.SET_NULL)) {
        return refusal(1830, "SET NULL needs '" + column.name() + "' to allow NULL.");
      }
    }
    List<String> columns = key.parentColumns();
    boolean isKey =
        isStrict()
                && !state.isRestoring()
                && state.environment().system().isOn("restrict_fk_on_non_standard_key")
            ? parent.indexes().stream()
                .anyMatch(
                    index ->
                        index.isUnique()
                            && index.parts().size() == columns.size()
                            && index.startsWith(columns))
            : isIndexed(parent, columns);
    return isKey
        ? null
        : refusal(
            6125,
            String.join(", ", columns)
                + " must be "
                + (isStrict() ? "the primary key or a UNIQUE key" : "a key")
                + " of '"
                + parent.name()
                + "'.");
  }

  private SqlError refusal(int mySqlNumber, String fault) {
    return SqlError.invalid(
        state.variant().errorNumber(1005, mySqlNumber), "The foreign key cannot be made: " + fault);
  }

  private boolean isStrict() {
    return state.has(ServerDifference.STRICT_FOREIGN_KEYS);
  }

  static boolean isIndexed(TableDefinition table, List<String> columns) {
    return table.indexes().stream().anyMatch(index -> index.startsWith(columns));
  }

  /** The keys of other tables that refer to this one. */
  List<Reference> referencesTo(TableDefinition parent) {
    return state.catalog().tables().stream()
        .filter(
            child ->
                !child.name().equals(parent.name()) || !child.database().equals(parent.database()))
        .flatMap(
            child ->
                child.foreignKeys().stream()
                    .filter(key -> key.refersTo(parent))
                    .map(key -> new Reference(child, key)))
        .toList();
  }

  /** Changes every key that refers to a table, that table's own included. */
  void redirect(TableDefinition parent, UnaryOperator<ForeignKey> change) {
    for (TableDefinition child : state.catalog().tables()) {
      if (child.foreignKeys().stream().anyMatch(key -> key.refersTo(parent))) {
        List<ForeignKey> keys =
            child.foreignKeys().stream()
                .map(key -> key.refersTo(parent) ? change.apply(key) : key)
                .toList();
        state.setCatalog(state.catalog().replacing(child, child.withForeignKeys(keys)));
      }
    }
  }

  private @Nullable SqlError missingParent(ForeignKey key) {
    List<String> known =
        state.catalog().tables(key.parentDatabase()).stream().map(TableDefinition::name).toList();
    return state.checksForeignKeys()
        ? refusal(
            1824,
            "there is no table '"
                + key.parentTable()
                + "' yet."
                + Spelling.suggestion(key.parentTable(), known))
        : null;
  }

  private String name(TableDefinition child, ForeignKeyDefinition typed) {
    String name = typed.name() == null && !isStrict() ? typed.indexName() : typed.name();
    List<String> own = child.foreignKeys().stream().map(ForeignKey::name).toList();
    if (name == null) {
      return NameRules.numbered(child.name() + "_ibfk_", own);
    }
    boolean taken =
        state.catalog().tables(child.database()).stream()
            .filter(table -> !table.name().equals(child.name()))
            .flatMap(table -> table.foreignKeys().stream())
            .anyMatch(key -> key.name().equalsIgnoreCase(name));
    if (taken || NameRules.contains(own, name)) {
      throw SqlError.invalid(
              state.variant().errorNumber(1005, 1826),
              "The database already has a foreign key named '" + name + "'.")
          .at(typed.span());
    }
    return name;
  }

  private static boolean areAlike(Type a, Type b) {
    return switch (a.family()) {
      case TEXT ->
          b.family() == TypeFamily.TEXT
              && a.hasMembers() == b.hasMembers()
              && a.collation().name().equals(b.collation().name());
      case BYTES -> b.family() == TypeFamily.BYTES;
      default -> a.base() == b.base() && a.unsigned() == b.unsigned();
    };
  }

  private static List<String> spelled(TableDefinition table, List<String> columns) {
    return columns.stream()
        .map(name -> table.position(name) < 0 ? name : table.column(name).name())
        .toList();
  }

  /** InnoDB accepts SET DEFAULT, but treats it as RESTRICT. */
  private Action action(@Nullable Action typed) {
    if (typed == null && isStrict()) {
      return Action.NO_ACTION;
    }
    return typed == null || typed == Action.SET_DEFAULT ? Action.RESTRICT : typed;
  }
}
