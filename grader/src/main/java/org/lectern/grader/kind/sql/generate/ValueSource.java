package org.lectern.grader.kind.sql.generate;

import java.util.List;
import java.util.Random;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.ValueAxis;

/** Proposes values as text. The column then decides whether one fits. */
public interface ValueSource {
  /** For a column on its own. */
  static ValueSource of(ColumnShape column) {
    return of(column, column.examples(), List.of());
  }

  /** For the columns of a domain, of which this is one. */
  static ValueSource of(ColumnShape column, List<String> examples, List<Clue.OfColumn> clues) {
    if (column.type().base().isSpatial()) {
      return new ShapeSource(column.type(), examples);
    }
    if (column.type().isJson() || clues.stream().anyMatch(Clue.InDocument.class::isInstance)) {
      return new JsonSource(examples, clues);
    }
    ValueAxis axis = ValueAxis.of(column.kind());
    return axis == null
        ? new TextSource(column, examples)
        : new QuantitySource(axis, column, examples, clues);
  }

  /** The values at which the clue's condition changes its result, the likeliest first. */
  List<String> around(Clue.OfColumn clue);

  /** A value like the sample's, which may well be new. */
  String next(Style style, List<String> earlier, Random random);

  /** How the values of one dataset relate to each other. */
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
