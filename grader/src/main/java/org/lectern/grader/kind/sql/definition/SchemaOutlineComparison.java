package org.lectern.grader.kind.sql.definition;

import static org.lectern.grader.kind.sql.definition.DefinitionDifference.first;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lectern.grader.kind.sql.feedback.Phrases;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** Compares which databases, tables, views and columns exist. */
record SchemaOutlineComparison(Dialect dialect, Catalog before, List<String> strictness) {
  Optional<DefinitionDifference> compare(Catalog wanted, Catalog given) {
    return names(
            dialect.traits().schemas() ? "schema" : "database",
            wanted.databaseNames(),
            given.databaseNames(),
            before.databaseNames(),
            "")
        .or(() -> first(wanted.relations(), relation -> relation(relation, wanted, given)))
        .or(() -> first(given.relations(), relation -> surplus(relation, wanted)));
  }

  private Optional<DefinitionDifference> relation(Relation wanted, Catalog all, Catalog catalog) {
    Relation given = catalog.find(wanted.database(), wanted.name()).orElse(null);
    if (given == null) {
      List<String> others =
          catalog.relations().stream()
              .filter(each -> all.find(each.database(), each.name()).isEmpty())
              .map(Relation::name)
              .toList();
      return missing(kind(wanted) + " " + wanted.name(), others);
    }
    // A temporary table hides the permanent one, which then is not the one to compare.
    Relation visible = all.find(wanted.database(), wanted.name()).orElse(wanted);
    if (!kind(visible).equals(kind(given))) {
      return DefinitionDifference.of(
          wanted.name() + " is a " + kind(given) + ", and should be a " + kind(visible),
          "Check how you create it.");
    }
    if (visible instanceof ViewDefinition view && given instanceof ViewDefinition other) {
      return view(view, other);
    }
    return table((TableDefinition) visible, (TableDefinition) given);
  }

  /** A temporary table ends with the session, so an answer may use its own. */
  private Optional<DefinitionDifference> surplus(Relation given, Catalog wanted) {
    if (wanted.find(given.database(), given.name()).isPresent()
        || (given instanceof TableDefinition table && table.temporary())) {
      return Optional.empty();
    }
    String thing = "the " + kind(given) + " " + given.name();
    return before.find(given.database(), given.name()).isPresent()
        ? DefinitionDifference.of(
            thing + " is still there", "Check what the task asks you to remove.")
        : DefinitionDifference.of(
            "it leaves " + thing + " behind, which the task does not ask for",
            "Leave it out, or drop it at the end.");
  }

  private Optional<DefinitionDifference> view(ViewDefinition wanted, ViewDefinition given) {
    if (wanted.checkOption() && !given.checkOption()) {
      return DefinitionDifference.of(
          "the view " + wanted.name() + " has no CHECK OPTION", "Compare it with the task.");
    }
    if (wanted.columns().size() != given.columns().size()) {
      return DefinitionDifference.of(
          "the view %s has %s, and should have %s"
              .formatted(
                  wanted.name(),
                  Phrases.count(given.columns().size(), "column"),
                  Phrases.count(wanted.columns().size(), "column")),
          "Check its SELECT list.");
    }
    return strictness.contains("named")
        ? names("column", wanted.columns(), given.columns(), List.of(), " in " + wanted.name())
        : Optional.empty();
  }

  private Optional<DefinitionDifference> table(TableDefinition wanted, TableDefinition given) {
    List<String> old =
        before
            .table(wanted.database(), wanted.name())
            .map(TableDefinition::columnNames)
            .orElse(List.of());
    return names("column", wanted.columnNames(), given.columnNames(), old, " in " + wanted.name())
        .or(() -> order(wanted, given))
        .or(
            () ->
                first(
                    wanted.columns(), column -> type(wanted, column, given.column(column.name()))));
  }

  private Optional<DefinitionDifference> order(TableDefinition wanted, TableDefinition given) {
    return strictness.contains("ordered")
            && !lower(wanted.columnNames()).equals(lower(given.columnNames()))
        ? DefinitionDifference.of(
            "the columns of " + wanted.name() + " are in another order",
            "They should be " + Phrases.list(wanted.columnNames()) + ".")
        : Optional.empty();
  }

  private Optional<DefinitionDifference> type(TableDefinition table, Column wanted, Column given) {
    boolean same =
        holds(wanted.type()).equals(holds(given.type()))
            && (!strictness.contains("typed")
                || spelled(wanted.type()).equals(spelled(given.type())));
    return same
        ? Optional.empty()
        : DefinitionDifference.of(
            table.name() + "." + wanted.name() + " has the type " + spelled(given.type()),
            strictness.contains("typed")
                ? "Check which type the task gives it."
                : "It needs a type for " + holds(wanted.type()) + ".");
  }

  /** An integer's display width means nothing without ZEROFILL. */
  private String spelled(Type type) {
    boolean padded =
        type.family() == TypeFamily.INTEGER && !type.zerofill() && type.base() != DataType.BIT;
    String sql = padded ? dialect.type(type).replaceFirst("\\(\\d+\\)", "") : dialect.type(type);
    return type.hasMembers() && sql.contains("(")
        ? type.base() + sql.substring(sql.indexOf('('))
        : sql.toUpperCase(Locale.ROOT);
  }

  private static String holds(Type type) {
    return switch (type.family()) {
      case INTEGER -> "whole numbers";
      case DECIMAL -> "exact decimal numbers";
      case DOUBLE -> "floating-point numbers";
      case BYTES -> "bytes";
      case DATE_TIME -> type.base() == DataType.DATE ? "dates" : "dates with a time";
      case TIME -> "times";
      case TEXT, NULL -> type.base() == DataType.BOOLEAN ? "truth values" : "text";
    };
  }

  private static Optional<DefinitionDifference> names(
      String kind, List<String> wanted, List<String> given, List<String> old, String where) {
    List<String> missing = wanted.stream().filter(name -> !has(given, name)).toList();
    List<String> extra = given.stream().filter(name -> !has(wanted, name)).toList();
    if (!missing.isEmpty()) {
      return missing(kind + " " + missing.get(0) + where, extra);
    }
    if (extra.isEmpty()) {
      return Optional.empty();
    }
    String thing = "the " + kind + " " + extra.get(0) + where;
    return has(old, extra.get(0))
        ? DefinitionDifference.of(
            thing + " is still there", "Check what the task asks you to remove.")
        : DefinitionDifference.of("the task does not ask for " + thing, "Leave it out.");
  }

  private static boolean has(List<String> names, String name) {
    return names.stream().anyMatch(name::equalsIgnoreCase);
  }

  private static List<String> lower(List<String> names) {
    return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }

  private static String kind(Relation relation) {
    return relation instanceof TableDefinition table
        ? (table.temporary() ? "temporary table" : "table")
        : "view";
  }

  private static Optional<DefinitionDifference> missing(String thing, List<String> others) {
    return DefinitionDifference.of(
        "afterwards there is no " + thing,
        others.isEmpty()
            ? "Check what the task asks you to make or keep."
            : "You have " + others.get(0) + ". Check the name.");
  }
}
