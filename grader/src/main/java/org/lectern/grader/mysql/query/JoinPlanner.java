package org.lectern.grader.mysql.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.function.Scalar;
import org.lectern.grader.mysql.plan.JoinStep;
import org.lectern.grader.mysql.plan.Rows;
import org.lectern.grader.mysql.storage.KeyRange;
import org.lectern.grader.mysql.storage.StoredRow;
import org.lectern.grader.mysql.value.Comparison;

/** Turns a FROM and its WHERE into steps, and tests each condition as early as it may be. */
final class JoinPlanner {
  /** An index finds a row's partners only in a table this many times larger than the other side. */
  private static final int LOOK_UP_RATIO = 16;

  private final Compilation compilation;
  private final Layout layout;
  private int joined;

  JoinPlanner(Compilation compilation, Layout layout) {
    this.compilation = compilation;
    this.layout = layout;
  }

  Rows plan(JoinTree tree, List<Condition> conditions) {
    List<Condition> waiting = new ArrayList<>(conditions);
    Rows rows;
    if (tree instanceof JoinTree.Inner inner) {
      waiting.addAll(0, inner.conditions());
      rows = inner(new ArrayList<>(inner.parts()), waiting);
    } else if (tree instanceof JoinTree.Outer outer) {
      Rows kept = plan(outer.kept(), take(waiting, outer.kept().tables()));
      rows = join(kept, outer.kept().tables(), outer.optional(), new ArrayList<>(outer.on()), true);
    } else {
      rows = scan((Source) tree, waiting);
    }
    waiting.sort(Comparator.comparing(Condition::late));
    return rows.where(tests(waiting), compilation.work);
  }

  private Rows scan(Source source, List<Condition> conditions) {
    Access access = source.access;
    access.position = joined++;
    access.filtered = !conditions.isEmpty();
    for (Condition condition : conditions) {
      Search search = condition.late() ? null : Search.of(condition);
      if (search == null) {
        continue;
      }
      access.searchable.add(search.field().name());
      // A subquery that runs for each outer row is worth an index of its own.
      boolean repeats = search.shape() == Search.Shape.EQUAL && !search.values().get(0).constant();
      if ((search.index() != null || repeats)
          && (access.search == null || search.cost() < access.search.cost())) {
        access.search = search;
      }
    }
    return () -> source.read(compilation, layout);
  }

  /** Joins in the typed order, but lets a table that has a key to join on go before one without. */
  private Rows inner(List<JoinTree> parts, List<Condition> waiting) {
    JoinTree first = parts.remove(0);
    long tables = first.tables();
    Rows rows = plan(first, take(waiting, tables));
    while (!parts.isEmpty()) {
      JoinTree next = parts.remove(nextPart(parts, tables, waiting));
      rows = join(rows, tables, next, take(waiting, tables | next.tables()), false);
      tables |= next.tables();
    }
    return rows;
  }

  private static int nextPart(List<JoinTree> parts, long tables, List<Condition> waiting) {
    for (int i = 0; i < parts.size(); i++) {
      for (Condition condition : waiting) {
        if (condition.equates(tables, parts.get(i).tables()) != null) {
          return i;
        }
      }
    }
    return 0;
  }

  private Rows join(Rows left, long leftTables, JoinTree right, List<Condition> on, boolean outer) {
    List<Condition> filters = take(on, right.tables());
    Rows rights = plan(right, filters);
    List<JoinStep.Equality> equalities = new ArrayList<>();
    List<Condition> others = new ArrayList<>();
    for (Condition condition : on) {
      List<Condition.Operand> sides = condition.equates(leftTables, right.tables());
      if (sides == null) {
        others.add(condition);
      } else {
        Scalar a = sides.get(0).value();
        Scalar b = sides.get(1).value();
        equalities.add(new JoinStep.Equality(a, b, Comparison.of(a.type(), b.type())));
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

  private static void noteLookUp(
      Condition.Operand known, Condition.Operand sought, JoinTree right) {
    Field from = known.field();
    String origin =
        from == null
            ? "func"
            : from.source().database() + "." + from.source().label() + "." + from.name();
    Search search = Search.of(sought.field(), Search.Shape.EQUAL, List.of(known.value()), origin);
    if (from != null) {
      from.source().access.searchable.add(from.name());
    }
    if (search != null && search.index() != null && right instanceof Source source) {
      source.access.searchable.add(search.field().name());
      if (source.access.lookUp == null || search.findsOneRow()) {
        source.access.lookUp = search;
      }
    }
  }

  private JoinStep.Partner partner(JoinTree right, Rows all, List<Scalar> filters) {
    if (!(right instanceof Source source) || source.access.lookUp == null) {
      return lefts -> all.get();
    }
    Search lookUp = source.access.lookUp;
    Table table = Objects.requireNonNull(source.table());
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
      Rows candidates = () -> source.widen(List.copyOf(found.values()), layout, compilation.work);
      return candidates.where(filters, compilation.work).get();
    };
  }

  /** Removes and returns the conditions that need no other tables than these. */
  private static List<Condition> take(List<Condition> waiting, long tables) {
    List<Condition> taken = new ArrayList<>();
    for (Iterator<Condition> each = waiting.iterator(); each.hasNext(); ) {
      Condition condition = each.next();
      if (condition.isWithin(tables)) {
        taken.add(condition);
        each.remove();
      }
    }
    return taken;
  }

  private static List<Scalar> tests(List<Condition> conditions) {
    List<Scalar> tests = new ArrayList<>();
    for (Condition condition : conditions) {
      tests.add(condition.test());
    }
    return tests;
  }
}
