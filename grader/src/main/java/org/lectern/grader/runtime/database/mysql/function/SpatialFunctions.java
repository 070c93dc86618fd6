package org.lectern.grader.runtime.database.mysql.function;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Shapes;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Makes spatial values and reads them back. No other geometry is computed. */
final class SpatialFunctions {
  private static final Type SHAPE = Type.of(DataType.GEOMETRY, Integer.MAX_VALUE, Type.FLOATING);
  private static final double EARTH_RADIUS = 6_370_986;

  private SpatialFunctions() {}

  static void addTo(FunctionLibrary library) {
    add(
        library,
        "ST_GEOMFROMTEXT ST_GEOMETRYFROMTEXT ST_POINTFROMTEXT GEOMFROMTEXT",
        "x?i",
        SHAPE,
        SpatialFunctions::parse);
    add(library, "ST_ASTEXT ST_ASWKT", "b", Type.TEXT, (v, server) -> text(v.bytes(0), server));
    add(
        library,
        "ST_SRID",
        "b",
        Type.INT,
        (v, server) -> (long) Shapes.system(checked(v.bytes(0))));
    add(
        library,
        "ST_X",
        "b",
        Type.DOUBLE,
        (v, server) ->
            coordinate(v.bytes(0), isSwapped(Shapes.system(checked(v.bytes(0))), server) ? 1 : 0));
    add(
        library,
        "ST_Y",
        "b",
        Type.DOUBLE,
        (v, server) ->
            coordinate(v.bytes(0), isSwapped(Shapes.system(checked(v.bytes(0))), server) ? 0 : 1));
    library.add(
        "POINT",
        "rr",
        SHAPE,
        v -> Shapes.parse("POINT(" + v.real(0) + " " + v.real(1) + ")", 0, false));
    library.add("ST_DISTANCE_SPHERE", "bb?r", Type.DOUBLE, SpatialFunctions::distanceOnSphere);
  }

  private static void add(
      FunctionLibrary library,
      String names,
      String signature,
      Type type,
      BiFunction<ArgumentValues, ServerVariant, @Nullable Object> body) {
    String letters = signature.replace("?", "");
    library.special(
        names,
        1,
        letters.length(),
        a ->
            FunctionLibrary.compile(
                a, letters, type, v -> body.apply(v, a.environment().variant())));
  }

  /** The reference systems of the whole earth, such as that of GPS, have numbers from 4000 up. */
  private static boolean isSwapped(long system, ServerVariant server) {
    return system >= 4000 && system < 5000 && server.has(ServerDifference.LATITUDE_FIRST);
  }

  private static byte[] parse(ArgumentValues values, ServerVariant server) {
    long system = values.integer(1, 0);

    byte[] shape = Shapes.parse(values.text(0), (int) system, isSwapped(system, server));
    if (shape == null) {
      throw SqlError.invalid(
          3037, Values.quoted(values.text(0)) + " is not a shape such as 'POINT(1 2)'.");
    }
    return shape;
  }

  private static @Nullable String text(byte[] shape, ServerVariant server) {
    return Shapes.text(shape, isSwapped(Shapes.system(checked(shape)), server));
  }

  private static byte[] checked(byte[] shape) {
    if (Shapes.text(shape, false) == null) {
      throw SqlError.invalid(3037, "This is not a spatial value. Make one with ST_GeomFromText().");
    }
    return shape;
  }

  private static double coordinate(byte[] shape, int axis) {
    String text = String.valueOf(Shapes.text(checked(shape), false));
    if (!text.startsWith("POINT(")) {
      throw SqlError.invalid(
          3516, "This needs a POINT, but it was given " + Values.quoted(text) + ".");
    }
    return Double.parseDouble(text.split("[() ]", -1)[1 + axis]);
  }

  private static double distanceOnSphere(ArgumentValues values) {
    double from = Math.toRadians(coordinate(values.bytes(0), 1));
    double to = Math.toRadians(coordinate(values.bytes(1), 1));
    double across = Math.toRadians(coordinate(values.bytes(1), 0) - coordinate(values.bytes(0), 0));
    double haversine =
        Math.pow(Math.sin((to - from) / 2), 2)
            + Math.cos(from) * Math.cos(to) * Math.pow(Math.sin(across / 2), 2);
    return 2
        * (values.count() > 2 ? values.real(2) : EARTH_RADIUS)
        * Math.asin(Math.sqrt(Math.min(1, haversine)));
  }
}
