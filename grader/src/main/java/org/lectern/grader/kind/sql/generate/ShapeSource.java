package org.lectern.grader.kind.sql.generate;

import static java.util.Objects.requireNonNull;

import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.runtime.database.value.Shapes;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Proposes spatial values: the sample's, and small shapes of the column's type. */
record ShapeSource(Type type, List<String> examples) implements ValueSource {
  @Override
  public List<String> around(Clue.OfColumn clue) {
    return List.of();
  }

  @Override
  public String next(Style style, List<String> earlier, Random random) {
    if (earlier.size() < examples.size()) {
      return ValueSource.any(examples, random);
    }
    String point = (1 + random.nextInt(60)) + " " + (1 + random.nextInt(60));
    String ring = "((0 0,0 1," + point + ",0 0))";
    String shape =
        switch (type.base()) {
          case LINESTRING -> "LINESTRING(0 0," + point + ")";
          case POLYGON -> "POLYGON" + ring;
          case MULTIPOINT, GEOMETRYCOLLECTION -> "MULTIPOINT(" + point + ")";
          case MULTILINESTRING -> "MULTILINESTRING" + ring;
          case MULTIPOLYGON -> "MULTIPOLYGON(" + ring + ")";
          default -> "POINT(" + point + ")";
        };
    int system =
        examples.isEmpty()
            ? 0
            : Shapes.system(HexFormat.of().parseHex(examples.get(0).substring(2)));
    return Values.text(requireNonNull(Shapes.parse(shape, system, false)), type);
  }
}
