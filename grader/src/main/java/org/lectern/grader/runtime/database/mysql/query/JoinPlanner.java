package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.JoinStep;
import org.lectern.grader.runtime.database.mysql.plan.LateralStep;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.value.ValueComparison;

/**
 * Turns a FROM and its WHERE into steps, and tests each condition as early as it may be. Small
 * tables are joined in the written order. With a large one, each run gets a plan of its own.
 */
final class JoinPlanner {
  private final Compilation compilation;
  private final SlotLayout layout;
  private final boolean byRows;
  private int joined;
  private boolean orderShows;
  private boolean asMySql;

  JoinPlanner(Compilation compilation, SlotLayout layout) {
    this(compilation, layout, false);
  }

  private JoinPlanner(Compilation compilation, SlotLayout layout, boolean byRows) {
    this.compilation = compilation;
    this.layout = layout;
    this.byRows = byRows;
  }

  /** Says whether the order of the joined rows can show in more than the order of the result. */
  JoinPlanner whoseOrderShows(boolean shows) {
    orderShows = shows && compilation.environment.has(ServerDifference.HASH_JOINS);
    return this;
  }

  private PlanStep inMySqlOrder(JoinTree tree, List<Conjunct> conditions) {
    JoinPlanner planner = new JoinPlanner(compilation, layout);
    planner.asMySql = true;
    return planner.steps(tree, conditions);
  }

  /** With {@code varies}, the tables or conditions have side effects, so their order must stay. */
  PlanStep plan(JoinTree tree, List<Conjunct> conditions, boolean varies) {
    PlanStep asWritten = steps(tree, conditions);
    if (varies) {
      return asWritten;
    }
    return new PlanStep() {
      private PlanStep chosen = asWritten;
      private long run = -1;

      @Override
      public List<@Nullable Object[]> get() {
        return choose().get();
      }

      @Override
      public List<@Nullable Object[]> some() {
        return choose().some();
      }

      private PlanStep choose() {
        if (run != compilation.work.run()) {
          chosen =
              compilation.plansByRows()
                  ? new JoinPlanner(compilation, layout, true).steps(tree, conditions)
                  : orderShows && !(tree instanceof FromTable)
                      ? inMySqlOrder(tree, conditions)
                      : asWritten;
          run = compilation.work.run();
        }
        return chosen;
      }
    };
  }

  private PlanStep steps(JoinTree written, List<Conjunct> conditions) {
    List<Conjunct> waiting = waiting(conditions);
    JoinTree tree = byRows ? withoutNeedlessOuter(written, waiting) : written;
    PlanStep rows;
    if (tree instanceof JoinTree.Inner inner) {
      waiting.addAll(0, waiting(inner.conditions()));
      rows = inner(inner.parts(), waiting);
    } else if (tree instanceof JoinTree.Lateral lateral) {
      PlanStep left = steps(lateral.left(), take(waiting, lateral.left().tables()));
      rows =
          new LateralStep(
              left,
              lateral.table().rows(),
              lateral.right().from(),
              Conjunct.tests(lateral.on()),
              lateral.outer(),
              compilation.work);
    } else if (tree instanceof JoinTree.Outer outer) {
      PlanStep kept = steps(outer.kept(), take(waiting, outer.kept().tables()));
      rows = join(kept, outer.kept().tables(), outer.optional(), waiting(outer.on()), true);
    } else {
      return reader((FromTable) tree, waiting);
    }
    waiting.sort(Comparator.comparing(Conjunct::late));
    return rows.where(Conjunct.tests(waiting), compilation.work);
  }

  /** With many rows, a subquery too must narrow them down early, though after the cheap tests. */
  private List<Conjunct> waiting(List<Conjunct> conditions) {
    List<Conjunct> waiting = new ArrayList<>(conditions);
    if (byRows) {
      waiting.sort(Comparator.comparing(Conjunct::late));
      waiting.replaceAll(Conjunct::early);
    }
    return waiting;
  }

  /** An outer join whose unmatched rows fail a condition is an inner join, and free to reorder. */
  private static JoinTree withoutNeedlessOuter(JoinTree tree, List<Conjunct> conditions) {
    if (tree instanceof JoinTree.Inner inner) {
      List<Conjunct> all = Stream.concat(conditions.stream(), inner.conditions().stream()).toList();
      JoinTree flat = new JoinTree.Inner(List.of(), inner.conditions());
      for (JoinTree part : inner.parts()) {
        flat = JoinTree.Inner.of(flat, withoutNeedlessOuter(part, all), List.of());
      }
      return flat;
    } else if (tree instanceof JoinTree.Outer outer
        && conditions.stream().anyMatch(each -> each.needsRowOf(outer.optional().tables()))) {
      return withoutNeedlessOuter(
          JoinTree.Inner.of(outer.kept(), outer.optional(), outer.on()), conditions);
    }
    return tree;
  }

  private TableReader reader(FromTable source, List<Conjunct> conditions) {
    if (!byRows && !asMySql) {
      source.access().noteScan(joined++, conditions);
    }
    conditions.sort(Comparator.comparing(Conjunct::late));
    return new TableReader(source, conditions, compilation, layout);
  }

  /** The written order gives way only to a table with an equality condition. */
  private PlanStep inner(List<JoinTree> written, List<Conjunct> waiting) {
    List<JoinTree> parts =
        new ArrayList<>(
            byRows
                ? new JoinOrder(List.copyOf(waiting), compilation, layout).of(written)
                : asMySql ? MySqlJoinOrder.of(written, waiting, compilation.storage) : written);
    JoinTree first = parts.remove(0);
    long tables = first.tables();
    PlanStep rows = steps(first, take(waiting, tables));
    while (!parts.isEmpty()) {
      JoinTree next = parts.remove(byRows ? 0 : nextPart(parts, tables, waiting));
      rows = join(rows, tables, next, take(waiting, tables | next.tables()), false);
      tables |= next.tables();
    }
    return rows;
  }

  private static int nextPart(List<JoinTree> parts, long tables, List<Conjunct> waiting) {
    for (int i = 0; i < parts.size(); i++) {
      for (Conjunct condition : waiting) {
        if (condition.equates(tables, parts.get(i).tables()) != null) {
          return i;
        }
      }
    }
    return 0;
  }

  private PlanStep join(
      PlanStep left, long leftTables, JoinTree right, List<Conjunct> on, boolean outer) {
    PlanStep rights = steps(right, take(on, right.tables()));
    List<JoinStep.Equality> equalities = new ArrayList<>();
    List<IndexRange> lookUps = new ArrayList<>();
    List<Conjunct> others = new ArrayList<>();
    for (Conjunct condition : on) {
      List<Conjunct.Operand> sides = condition.equates(leftTables, right.tables());
      if (sides == null) {
        others.add(condition);
      } else {
        Scalar a = sides.get(0).value();
        Scalar b = sides.get(1).value();
        equalities.add(new JoinStep.Equality(a, b, ValueComparison.of(a.type(), b.type())));
        lookUp(sides.get(0), sides.get(1), right).ifPresent(lookUps::add);
      }
    }
    List<Scalar> tests = Conjunct.tests(others);
    boolean hashes = asMySql && MySqlJoinOrder.hashes(right, lookUps);
    BiFunction<PlanStep, JoinStep.Partner, PlanStep> step =
        (lefts, partner) ->
            new JoinStep(
                lefts,
                partner,
                right.from(),
                right.to(),
                equalities,
                tests,
                outer,
                hashes && !outer,
                compilation.work);
    if (!(rights instanceof TableReader reader)) {
      return step.apply(left, lefts -> rights.get());
    }
    if (hashes && outer) {
      return step.apply(
          left,
          lefts -> {
            List<@Nullable Object[]> lastFirst = new ArrayList<>(rights.get());
            Collections.reverse(lastFirst);
            return lastFirst;
          });
    }
    PlanStep hashed = step.apply(left, lefts -> reader.matching(lefts, lookUps));
    if (!byRows || !equalities.isEmpty()) {
      return hashed;
    }
    List<IndexRange> bounds =
        others.stream()
            .flatMap(condition -> Stream.ofNullable(IndexRange.of(condition, leftTables)))
            .toList();
    return bounds.isEmpty()
        ? hashed
        : rowByRow(left, one -> step.apply(one, lefts -> reader.within(lefts.get(0), bounds)));
  }

  /** Joins each left row on its own, since each has another range of partners. */
  private PlanStep rowByRow(PlanStep left, UnaryOperator<PlanStep> join) {
    return () -> {
      List<@Nullable Object[]> joined = new ArrayList<>();
      for (@Nullable Object[] row : left.get()) {
        joined.addAll(join.apply(() -> Collections.singletonList(row)).get());
        compilation.work.hold(joined.size(), row.length);
      }
      return joined;
    };
  }

  /** The search that finds the right table's rows for a known value. */
  private Optional<IndexRange> lookUp(
      Conjunct.Operand known, Conjunct.Operand sought, JoinTree right) {
    FromColumn from = known.field();
    String origin =
        from == null
            ? "func"
            : from.source().database() + "." + from.source().label() + "." + from.name();
    IndexRange search =
        IndexRange.of(sought.field(), IndexRange.Shape.EQUAL, List.of(known.value()), origin);
    if (!byRows && !asMySql && from != null) {
      from.source().access().searchable.add(from.name());
    }
    if (!byRows && !asMySql && search != null && right instanceof FromTable source) {
      source.access().noteLookUp(search);
    }
    return Optional.ofNullable(search);
  }

  /** Removes and returns the conditions that need no other tables than these. */
  private static List<Conjunct> take(List<Conjunct> waiting, long tables) {
    List<Conjunct> taken = new ArrayList<>(waiting);
    taken.removeIf(condition -> !condition.isWithin(tables));
    waiting.removeIf(condition -> condition.isWithin(tables));
    return taken;
  }
}
