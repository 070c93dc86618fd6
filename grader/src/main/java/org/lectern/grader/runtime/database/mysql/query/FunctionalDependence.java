package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.Query;

/**
 * Finds the columns of a FROM that have one value once some others do. As in MySQL, that follows
 * from unique keys, from equalities in WHERE and ON, and from the queries of derived tables.
 */
final class FunctionalDependence {
  private static final String HANDLE_NULL = "COALESCE|IFNULL|IF|ISNULL|NULLIF|CONCAT_WS|FIELD|ELT";

  private final Compilation compilation;
  private final FromScope scope;
  private final List<Side> sides = new ArrayList<>();

  /** The conditions that hold on the optional side of an outer join, or for 0 in all rows. */
  private record Side(long optional, List<Conjunct> conditions) {}

  FunctionalDependence(Compilation compilation, FromLowering.From from, List<Conjunct> where) {
    this.compilation = compilation;
    this.scope = from.scope();
    sides.add(new Side(0, new ArrayList<>(where)));
    collect(from.tree(), sides.get(0), where);
  }

  /** The slots of the given columns, and of all that depend on them. */
  BitSet closure(BitSet given) {
    BitSet known = (BitSet) given.clone();
    List<FromTable> tables =
        scope.all().stream()
            .filter(field -> field.slot() == field.source().from())
            .map(FromColumn::source)
            .toList();
    for (int before = -1; before < known.cardinality(); ) {
      before = known.cardinality();
      compilation.work.spend(scope.all().size());
      tables.forEach(table -> withinTable(table, known));
      sides.forEach(
          side -> side.conditions.forEach(condition -> byEquality(condition, side, known)));
    }
    return known;
  }

  boolean isNeverNull(FromColumn field) {
    GroupingCheck query = compilation.derivedTables.get(field.source().derived());
    return !field.column().nullable()
        || (query != null
            && !isOptional(field.source())
            && query.isNeverNull(field.slot() - field.source().from()));
  }

  private boolean isOptional(FromTable source) {
    return sides.stream().anyMatch(side -> (side.optional & source.tables()) != 0);
  }

  /**
   * An outer join counts as an inner one if a later condition drops its rows of NULLs.
   *
   * @param later the conditions that all rows of the tree must meet
   */
  private void collect(JoinTree tree, Side side, List<Conjunct> later) {
    if (tree instanceof JoinTree.Inner inner) {
      side.conditions.addAll(inner.conditions());
      List<Conjunct> all = Stream.concat(later.stream(), inner.conditions().stream()).toList();
      inner.parts().forEach(part -> collect(part, side, all));
    } else if (tree instanceof JoinTree.Outer outer) {
      Side optional = new Side(outer.optional().tables(), new ArrayList<>(outer.on()));
      if (rejectsNull(later, field -> isOn(optional, field))) {
        collect(
            new JoinTree.Inner(List.of(outer.kept(), outer.optional()), outer.on()), side, later);
      } else {
        sides.add(optional);
        collect(outer.kept(), side, later);
        collect(outer.optional(), optional, outer.on());
      }
    }
  }

  /** Whether one of the conditions is never true while the chosen columns are NULL. */
  private boolean rejectsNull(List<Conjunct> conditions, Predicate<FromColumn> chosen) {
    return conditions.stream().anyMatch(each -> rejectsNull(each.expression(), each, chosen));
  }

  private boolean rejectsNull(Node node, Conjunct condition, Predicate<FromColumn> chosen) {
    if (node instanceof Expression.ColumnName name) {
      return fields(name, condition).anyMatch(chosen);
    } else if (node instanceof Expression.Binary or && or.operator() == Operator.OR) {
      return rejectsNull(or.left(), condition, chosen)
          && rejectsNull(or.right(), condition, chosen);
    } else if (node instanceof Expression.InList list) {
      return rejectsNull(list.operand(), condition, chosen);
    }
    boolean mayHold =
        node instanceof Query
            || node instanceof Expression.Case
            || node instanceof Expression.IsTruth
            || (node instanceof Expression.IsNull test && !test.negated())
            || (node instanceof Expression.InQuery in
                && (in.negated() || in.operand() instanceof Expression.Row))
            || (node instanceof Expression.Binary binary
                && binary.operator() == Operator.NULL_SAFE_EQUAL)
            || (node instanceof Expression.Call call && call.name().matches(HANDLE_NULL));
    return !mayHold
        && node.children().stream().anyMatch(child -> rejectsNull(child, condition, chosen));
  }

  /** Whether a condition keeps out the table's rows that have NULL in this slot. */
  private boolean isTestedForNull(FromTable source, int slot) {
    return sides.stream()
        .filter(side -> side.optional == 0 || (side.optional & source.tables()) != 0)
        .anyMatch(side -> rejectsNull(side.conditions, field -> field.slot() == slot));
  }

  private void withinTable(FromTable source, BitSet known) {
    TableDefinition table = source.table();
    BitSet own = known.get(source.from(), source.to());
    if (table == null) {
      GroupingCheck query = compilation.derivedTables.get(source.derived());
      boolean optional = isOptional(source);
      (query == null ? own : query.dependentItems(own, optional))
          .stream().forEach(place -> known.set(source.from() + place));
      return;
    }
    for (Index key : table.indexes()) {
      if (key.isUnique()
          && key.columns().stream()
              .allMatch(
                  name ->
                      own.get(table.position(name))
                          && (!table.column(name).nullable()
                              || isTestedForNull(source, source.from() + table.position(name))))) {
        known.set(source.from(), source.to());
      }
    }
    for (Column column : table.columns()) {
      Expression formula = column.generated();
      if (formula != null
          && formula.find(Expression.ColumnName.class).stream()
              .allMatch(name -> own.get(table.position(name.name())))) {
        known.set(source.from() + table.position(column.name()));
      }
    }
  }

  private void byEquality(Conjunct condition, Side side, BitSet known) {
    Expression test = condition.expression();
    if (test instanceof Expression.InQuery in && !in.negated() && side.optional == 0) {
      bySubquery(in, condition, known);
    }
    if (!(test instanceof Expression.Binary binary && binary.operator() == Operator.EQUAL)
        && !(test instanceof Expression.InList list
            && !list.negated()
            && list.values().size() == 1)) {
      return;
    }
    List<Node> operands = test.children();
    if (operands.get(0) instanceof Expression.Row left
        && operands.get(1) instanceof Expression.Row right) {
      for (int i = 0; i < Math.min(left.values().size(), right.values().size()); i++) {
        equate(
            term(left.values().get(i), condition),
            term(right.values().get(i), condition),
            side,
            known);
      }
    } else if (condition.operands().size() == 2) {
      equate(
          term(operands.get(0), condition.operands().get(0)),
          term(operands.get(1), condition.operands().get(1)),
          side,
          known);
    }
  }

  /** MySQL joins a plain subquery after IN to the query, so its dependences hold here too. */
  private void bySubquery(Expression.InQuery in, Conjunct condition, BitSet known) {
    GroupingCheck query = compilation.selects.get(in.query().body());
    // A column of this query would count as a constant in there.
    if (query == null || !query.isMerged() || query.isCorrelated()) {
      return;
    }
    List<Expression> values =
        in.operand() instanceof Expression.Row row ? row.values() : List.of(in.operand());
    List<@Nullable FromColumn> fields =
        values.stream().map(value -> term(value, condition).field).toList();
    BitSet given = new BitSet();
    for (int i = 0; i < fields.size(); i++) {
      given.set(i, fields.get(i) != null && known.get(fields.get(i).slot()));
    }
    query.dependentItems(given, false).stream()
        .mapToObj(fields::get)
        .filter(Objects::nonNull)
        .forEach(field -> known.set(field.slot()));
  }

  /** One side of an equality: a column, something that is the same in all rows, or neither. */
  private record Term(@Nullable FromColumn field, boolean fixed) {}

  private static Term term(Node node, Conjunct.Operand operand) {
    boolean outerColumn =
        operand.tables() == 0
            && node.find(Query.class).isEmpty()
            && !node.find(Expression.ColumnName.class).isEmpty();
    return new Term(operand.field(), operand.value().constant() || outerColumn);
  }

  private Term term(Expression value, Conjunct condition) {
    FromColumn field =
        value instanceof Expression.ColumnName name
            ? fields(name, condition).findFirst().orElse(null)
            : null;
    return new Term(
        field,
        field == null
            && (value instanceof Expression.Literal || value instanceof Expression.ColumnName));
  }

  private void equate(Term a, Term b, Side side, BitSet known) {
    follow(a, b.field, side, known);
    follow(b, a.field, side, known);
  }

  private void follow(Term from, @Nullable FromColumn to, Side side, BitSet known) {
    FromColumn source = from.field;
    if (to == null || !(source == null ? from.fixed : known.get(source.slot()))) {
      return;
    }
    if (side.optional == 0
        || (isOn(side, to)
            && ((source != null && isOn(side, source)) || decidesMatch(side, known)))) {
      known.set(to.slot());
    }
  }

  /** Whether the known columns include all that an outer join's ON reads of its kept side. */
  private boolean decidesMatch(Side side, BitSet known) {
    return side.conditions.stream()
        .flatMap(
            condition ->
                condition.expression().find(Expression.ColumnName.class).stream()
                    .flatMap(name -> fields(name, condition)))
        .allMatch(field -> isOn(side, field) || known.get(field.slot()));
  }

  private static boolean isOn(Side side, FromColumn field) {
    return (side.optional & field.source().tables()) != 0;
  }

  private Stream<FromColumn> fields(Expression.ColumnName name, Conjunct condition) {
    return scope.all().stream()
        .filter(
            field -> field.isCalled(name) && (field.source().tables() & condition.tables()) != 0);
  }
}
