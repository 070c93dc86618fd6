package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Chooses the order of an inner join's parts, so that each step has as few rows as it can. */
final class JoinOrder {
  /** An expression is taken to have this many different values. */
  private static final int GUESSED_VALUES = 100;

  private final List<Conjunct> conditions;
  private final Compilation compilation;
  private final SlotLayout layout;
  private final Map<Long, TableReader> readers = new HashMap<>();
  private final Map<Long, Double> sizes = new HashMap<>();

  JoinOrder(List<Conjunct> conditions, Compilation compilation, SlotLayout layout) {
    this.conditions = conditions;
    this.compilation = compilation;
    this.layout = layout;
  }

  /** Tries each part as the first, and goes on with the one that adds the fewest rows. */
  List<JoinTree> of(List<JoinTree> parts) {
    compilation.work.spend(
        (long) parts.size() * parts.size() * parts.size() * (1 + conditions.size()));
    parts.forEach(this::size);
    List<JoinTree> best = parts;
    double least = Double.POSITIVE_INFINITY;
    for (JoinTree first : parts) {
      List<JoinTree> order = new ArrayList<>(List.of(first));
      long joined = first.tables();
      double rows = size(first);
      double cost = rows;
      while (order.size() < parts.size()) {
        long known = joined;
        JoinTree next =
            parts.stream()
                .filter(part -> (part.tables() & known) == 0)
                .min(Comparator.comparingDouble(part -> partners(known, part)))
                .orElseThrow();
        rows *= partners(known, next);
        cost += rows;
        joined |= next.tables();
        order.add(next);
      }
      if (cost < least) {
        least = cost;
        best = order;
      }
    }
    return best;
  }

  /** About how many rows of a part pair with each row of the known tables. */
  private double partners(long known, JoinTree part) {
    double values = 1;
    for (Conjunct condition : conditions) {
      List<Conjunct.Operand> sides = condition.equates(known, part.tables());
      if (sides != null) {
        values = Math.max(values, Math.max(distinct(sides.get(0)), distinct(sides.get(1))));
      }
    }
    return size(part) / values;
  }

  private int distinct(Conjunct.Operand side) {
    FromColumn field = side.field();
    return field == null || !readers.containsKey(field.source().tables())
        ? GUESSED_VALUES
        : reader(field.source()).distinct(field);
  }

  private double size(JoinTree part) {
    if (part instanceof FromTable source) {
      // A subquery is planned at its first run, whose values may happen to find no row.
      return sizes.computeIfAbsent(source.tables(), key -> Math.max(1, reader(source).estimate()));
    } else if (part instanceof JoinTree.Outer outer) {
      return size(outer.kept());
    }
    return part instanceof JoinTree.Inner inner
        ? inner.parts().stream().mapToDouble(this::size).max().orElseThrow()
        : GUESSED_VALUES;
  }

  private TableReader reader(FromTable source) {
    return readers.computeIfAbsent(
        source.tables(),
        tables ->
            new TableReader(
                source,
                conditions.stream().filter(condition -> condition.isWithin(tables)).toList(),
                compilation,
                layout));
  }
}
