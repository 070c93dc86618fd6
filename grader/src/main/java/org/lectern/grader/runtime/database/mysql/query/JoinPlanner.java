package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.JoinStep;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.mysql.storage.KeyRange;
import org.lectern.grader.runtime.database.mysql.storage.StoredRow;
import org.lectern.grader.runtime.database.value.ValueComparison;

/** Turns a FROM and its WHERE into steps, and tests each condition as early as it may be. */
final class JoinPlanner {
  /** A join uses an index only on a table that is this many times larger than the other side. */
  private static final int LOOK_UP_RATIO = 16;

  private final Compilation compilation;
  private final SlotLayout layout;
  private int joined;

  JoinPlanner(Compilation compilation, SlotLayout layout) {
    this.compilation = compilation;
    this.layout = layout;
  }

  PlanStep plan(JoinTree tree, List<Conjunct> conditions) {
    List<Conjunct> waiting = new ArrayList<>(conditions);
    PlanStep rows;
    if (tree instanceof JoinTree.Inner inner) {
      waiting.addAll(0, inner.conditions());
      rows = inner(new ArrayList<>(inner.parts()), waiting);
    } else if (tree instanceof JoinTree.Outer outer) {
      PlanStep kept = plan(outer.kept(), take(waiting, outer.kept().tables()));
      rows = join(kept, outer.kept().tables(), outer.optional(), new ArrayList<>(outer.on()), true);
    } else {
      rows = scan((FromTable) tree, waiting);
    }
    waiting.sort(Comparator.comparing(Conjunct::late));
    return rows.where(tests(waiting), compilation.work);
  }

  private PlanStep scan(FromTable source, List<Conjunct> conditions) {
    TableAccess access = source.access();
    access.position = joined++;
    access.filtered = !conditions.isEmpty();
    for (Conjunct condition : conditions) {
      IndexRange search = condition.late() ? null : IndexRange.of(condition);
      if (search == null) {
        continue;
      }
      access.searchable.add(search.field().name());
      // A subquery that runs for each outer row is worth an index of its own.
      boolean repeats =
          search.shape() == IndexRange.Shape.EQUAL && !search.values().get(0).constant();
      if ((search.index() != null || repeats)
          && (access.search == null || search.cost() < access.search.cost())) {
        access.search = search;
      }
    }
    return () -> source.read(compilation, layout);
  }

  /** Joins in the written order, but takes a table with an equality condition first. */
  private PlanStep inner(List<JoinTree> parts, List<Conjunct> waiting) {
    JoinTree first = parts.remove(0);
    long tables = first.tables();
    PlanStep rows = plan(first, take(waiting, tables));
    while (!parts.isEmpty()) {
      JoinTree next = parts.remove(nextPart(parts, tables, waiting));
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
    List<Conjunct> filters = take(on, right.tables());
    PlanStep rights = plan(right, filters);
    List<JoinStep.Equality> equalities = new ArrayList<>();
    List<Conjunct> others = new ArrayList<>();
    for (Conjunct condition : on) {
      List<Conjunct.Operand> sides = condition.equates(leftTables, right.tables());
      if (sides == null) {
        others.add(condition);
      } else {
        Scalar a = sides.get(0).value();
        Scalar b = sides.get(1).value();
        equalities.add(new JoinStep.Equality(a, b, ValueComparison.of(a.type(), b.type())));
        noteLookUp(sides.get(0), sides.get(1), right);
      }
    }
    return new JoinStep(
        left,
        partner(right, rights, tests(filters)),
        right.from(),
        right.to(),
        equalities,
        tests(others),
        outer,
        compilation.work);
  }

  private static void noteLookUp(Conjunct.Operand known, Conjunct.Operand sought, JoinTree right) {
    FromColumn from = known.field();
    String origin =
        from == null
            ? "func"
            : from.source().database() + "." + from.source().label() + "." + from.name();
    IndexRange search =
        IndexRange.of(sought.field(), IndexRange.Shape.EQUAL, List.of(known.value()), origin);
    if (from != null) {
      from.source().access().searchable.add(from.name());
    }
    if (search != null && search.index() != null && right instanceof FromTable source) {
      source.access().searchable.add(search.field().name());
      if (source.access().lookUp == null || search.findsOneRow()) {
        source.access().lookUp = search;
      }
    }
  }

  private JoinStep.Partner partner(JoinTree right, PlanStep all, List<Scalar> filters) {
    if (!(right instanceof FromTable source) || source.access().lookUp == null) {
      return lefts -> all.get();
    }
    IndexRange lookUp = source.access().lookUp;
    TableDefinition table = Objects.requireNonNull(source.table());
    return lefts -> {
      if ((long) lefts.size() * LOOK_UP_RATIO
          > compilation.storage.size(table) - 2 * LOOK_UP_RATIO) {
        return all.get();
      }
      Map<Long, StoredRow> found = new LinkedHashMap<>();
      for (@Nullable Object[] left : lefts) {
        KeyRange range = lookUp.range(left);
        if (range == null) {
          return all.get();
        }
        List<StoredRow> rows = compilation.storage.scan(table, range);
        compilation.work.spend(rows.size());
        rows.forEach(row -> found.put(row.id(), row));
      }
      PlanStep candidates =
          () -> source.widen(List.copyOf(found.values()), layout, compilation.work);
      return candidates.where(filters, compilation.work).get();
    };
  }

  /** Removes and returns the conditions that need no other tables than these. */
  private static List<Conjunct> take(List<Conjunct> waiting, long tables) {
    List<Conjunct> taken = new ArrayList<>(waiting);
    taken.removeIf(condition -> !condition.isWithin(tables));
    waiting.removeIf(condition -> condition.isWithin(tables));
    return taken;
  }

  private static List<Scalar> tests(List<Conjunct> conditions) {
    return conditions.stream().map(Conjunct::test).toList();
  }
}
