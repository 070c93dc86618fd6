package org.lectern.grader.sql.generate;

import java.util.List;
import java.util.Random;
import org.lectern.grader.sql.clue.Clue;
import org.lectern.grader.sql.data.Axis;
import org.lectern.grader.sql.data.ColumnShape;

/** Proposes values as text. The column has the last word on whether one fits. */
public interface Source {
  /** For a column on its own. */
  static Source of(ColumnShape column) {
    return of(column, column.examples(), List.of());
  }

  /** For the columns of a domain, of which this is one. */
  static Source of(ColumnShape column, List<String> examples, List<Clue.OfColumn> clues) {
    Axis axis = Axis.of(column.kind());
    return axis == null
        ? new Texts(column, examples)
        : new Quantities(axis, column, examples, clues);
  }

  /** The values at which the clue's condition flips, the likeliest first. */
  List<String> around(Clue.OfColumn clue);

  /** A value like the sample's, which may well be new. */
  String next(Style style, List<String> earlier, Random random);

  /** How the values of one database relate to each other. */
  enum Style {
    /** The sample's own. */
    SAMPLE,
    /** Anywhere in the sample's range. */
    SPREAD,
    /** Close together, such as consecutive days. */
    RUN,
    /** Zero, negative, very large, at the end of a month. */
    EDGE
  }

  static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
