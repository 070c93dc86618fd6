package org.lectern.grader.kind.sql.definition;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.Action;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** Compares the keys, indexes and settings of two tables, whatever their names and spelling. */
record TableDetailComparison(Schema before, TableDefinition wanted, TableDefinition given) {
  Optional<DefinitionDifference> compare() {
    Optional<TableDefinition> old = before.catalog().table(wanted.database(), wanted.name());
    Set<String> needed = facts(wanted);
    Set<String> present = facts(given);
    for (Index index : wanted.indexes()) {
      // In a new table, the index that a foreign key brings along is as good as a typed one.
      if (!index.isUnique() && !index.implicit() && !has(given, index, old.isEmpty())) {
        needed.add(describe(index));
      }
    }
    for (Index index : old.map(TableDefinition::indexes).orElse(List.of())) {
      if (!index.implicit() && has(given, index, false) && !has(wanted, index, false)) {
        present.add(describe(index));
      }
    }
    String look =
        before.dialect().traits().describe()
            + " "
            + before.dialect().table(wanted)
            + " shows what it has.";
    return DefinitionDifference.inFacts(wanted.name(), needed, present, look);
  }

  private Set<String> facts(TableDefinition table) {
    Set<String> facts = new LinkedHashSet<>();
    for (Index index : table.indexes()) {
      if (index.kind() == KeyKind.PRIMARY || (index.isUnique() && !isImplied(index, table))) {
        facts.add(describe(index));
      }
    }
    for (ForeignKey key : table.foreignKeys()) {
      String from =
          "from %s to %s %s"
              .formatted(
                  columns(key.columns().stream()),
                  key.parentTable(),
                  columns(key.parentColumns().stream()));
      facts.add("a foreign key " + from);
      action("DELETE", key.onDelete())
          .ifPresent(action -> facts.add(action + " on the key " + from));
      action("UPDATE", key.onUpdate())
          .ifPresent(action -> facts.add(action + " on the key " + from));
    }
    for (Column column : table.columns()) {
      String on = " on " + column.name().toLowerCase(Locale.ROOT);
      Map<String, Boolean> traits = new LinkedHashMap<>();
      traits.put(before.dialect().traits().numbering(), column.autoIncrement());
      traits.put("ON UPDATE CURRENT_TIMESTAMP", column.onUpdateNow());
      traits.put("a generating expression", column.generated() != null);
      traits.put(
          "a case-sensitive collation",
          column.type().family() == TypeFamily.TEXT && !column.type().collation().ignoresCase());
      traits.forEach((trait, has) -> facts.addAll(has ? List.of(trait + on) : List.of()));
    }
    facts.add("the engine " + table.options().engine());
    return facts;
  }

  /** A unique key that contains all of a smaller one, or of the primary key, adds nothing. */
  private static boolean isImplied(Index index, TableDefinition table) {
    return table.indexes().stream()
        .filter(
            other ->
                other.kind() == KeyKind.PRIMARY
                    || (other.isUnique() && other.parts().size() < index.parts().size()))
        .anyMatch(other -> index.parts().containsAll(other.parts()));
  }

  private static Optional<String> action(String event, Action action) {
    return action == Action.CASCADE || action == Action.SET_NULL
        ? Optional.of("ON " + event + " " + action.name().replace('_', ' '))
        : Optional.empty();
  }

  private static boolean has(TableDefinition table, Index index, boolean mayBeImplicit) {
    return table.indexes().stream()
        .filter(other -> mayBeImplicit || !other.implicit())
        .anyMatch(other -> describe(other).equals(describe(index)));
  }

  /** The order of the columns matters to an ordinary index only. */
  private static String describe(Index index) {
    Stream<String> parts =
        index.parts().stream()
            .map(
                part ->
                    part.column().toLowerCase(Locale.ROOT)
                        + (part.prefix() > 0 ? "(" + part.prefix() + ")" : ""));
    return switch (index.kind()) {
      case PRIMARY -> "a primary key on " + columns(parts.sorted());
      case UNIQUE -> "a unique key on " + columns(parts.sorted());
      case FULLTEXT, SPATIAL -> "a " + index.kind() + " index on " + columns(parts.sorted());
      case INDEX -> "an index on " + columns(parts);
    };
  }

  private static String columns(Stream<String> names) {
    return names.collect(Collectors.joining(", ", "(", ")")).toLowerCase(Locale.ROOT);
  }
}
