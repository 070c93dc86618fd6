package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.List;

/** The tables of a FROM, with their names resolved. Each part fills one range of slots. */
sealed interface JoinTree permits FromTable, JoinTree.Inner, JoinTree.Outer, JoinTree.Lateral {
  /** One bit for each table in it. */
  long tables();

  int from();

  int to();

  /** Parts that may be joined in any order. */
  record Inner(List<JoinTree> parts, List<Conjunct> conditions) implements JoinTree {
    static Inner of(JoinTree left, JoinTree right, List<Conjunct> on) {
      List<JoinTree> parts = new ArrayList<>();
      List<Conjunct> conditions = new ArrayList<>();
      for (JoinTree side : List.of(left, right)) {
        if (side instanceof Inner inner) {
          parts.addAll(inner.parts);
          conditions.addAll(inner.conditions);
        } else {
          parts.add(side);
        }
      }
      conditions.addAll(on);
      return new Inner(parts, conditions);
    }

    @Override
    public long tables() {
      long tables = 0;
      for (JoinTree part : parts) {
        tables |= part.tables();
      }
      return tables;
    }

    @Override
    public int from() {
      return parts.stream().mapToInt(JoinTree::from).min().orElseThrow();
    }

    @Override
    public int to() {
      return parts.stream().mapToInt(JoinTree::to).max().orElseThrow();
    }
  }

  /** A LEFT or RIGHT JOIN. */
  record Outer(JoinTree kept, JoinTree optional, List<Conjunct> on) implements JoinTree {
    @Override
    public long tables() {
      return kept.tables() | optional.tables();
    }

    @Override
    public int from() {
      return Math.min(kept.from(), optional.from());
    }

    @Override
    public int to() {
      return Math.max(kept.to(), optional.to());
    }
  }

  /** A join whose right side is computed from each row of its left side. */
  record Lateral(
      JoinTree left, JoinTree right, LateralTable table, List<Conjunct> on, boolean outer)
      implements JoinTree {
    @Override
    public long tables() {
      return left.tables() | right.tables();
    }

    @Override
    public int from() {
      return left.from();
    }

    @Override
    public int to() {
      return right.to();
    }
  }
}
