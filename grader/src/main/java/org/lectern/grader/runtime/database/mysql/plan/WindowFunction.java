package org.lectern.grader.runtime.database.mysql.plan;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.mysql.function.Aggregation;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Numbers;
import org.lectern.grader.runtime.database.value.Type;

/**
 * A function over a window.
 *
 * @param values given a partition, the value for each of its positions, asked for in order
 * @param ambiguous whether swapping two rows that are peers could change the result
 */
public record WindowFunction(
    Type type, Function<WindowPartition, IntFunction<@Nullable Object>> values, Peers ambiguous) {
  private static final int MANY_ROWS = 100;
  private static final Type FRACTION = Type.of(DataType.DOUBLE, 17, 10);
  private static final Peers NEVER = (a, b) -> false;
  private static final Peers IF_UNLIKE = (a, b) -> !Arrays.deepEquals(a, b);

  /** A test of two rows that tie. */
  @FunctionalInterface
  public interface Peers {
    boolean test(@Nullable Object[] a, @Nullable Object[] b);
  }

  /** One of the five functions that take no argument. */
  public static WindowFunction ranking(String name) {
    return switch (name) {
      case "ROW_NUMBER" -> new WindowFunction(Type.BIGINT, rows -> i -> i + 1L, IF_UNLIKE);
      case "RANK" -> new WindowFunction(Type.BIGINT, rows -> i -> rows.firstPeer(i) + 1L, NEVER);
      case "DENSE_RANK" ->
          new WindowFunction(Type.BIGINT, rows -> i -> rows.peerGroup(i) + 1L, NEVER);
      case "PERCENT_RANK" ->
          new WindowFunction(
              FRACTION, rows -> i -> rows.firstPeer(i) / Math.max(1.0, rows.size() - 1), NEVER);
      default ->
          new WindowFunction(
              FRACTION, rows -> i -> rows.afterLastPeer(i) / (double) rows.size(), NEVER);
    };
  }

  /** NTILE. The first buckets are the larger ones. */
  public static WindowFunction buckets(Scalar count) {
    return new WindowFunction(
        Type.BIGINT,
        rows -> {
          Long buckets = whole(count, rows.row(0));
          if (buckets == null || buckets <= 0) {
            throw SqlError.invalid(4024, "NTILE needs a number of buckets that is 1 or more.");
          }
          long small = rows.size() / buckets;
          long large = rows.size() % buckets;
          return i -> 1 + (i < large * (small + 1) ? i / (small + 1) : (i - large) / small);
        },
        IF_UNLIKE);
  }

  /** LAG, with direction -1, or LEAD. */
  public static WindowFunction neighbour(
      Scalar value, Scalar distance, int direction, Scalar otherwise) {
    return new WindowFunction(
        value.type(),
        rows ->
            i -> {
              Long away = whole(distance, rows.row(i));
              long at = away == null ? -1 : i + direction * away;
              return at >= 0 && at < rows.size()
                  ? value.evaluate(rows.row((int) at))
                  : otherwise.evaluate(rows.row(i));
            },
        IF_UNLIKE);
  }

  /** The value at a place in the frame, counted from 1; or with no place, the last. */
  public static WindowFunction nth(Scalar value, @Nullable Scalar place, WindowFrame frame) {
    return new WindowFunction(
        value.type(),
        rows ->
            i -> {
              int from = frame.from(rows, i);
              int to = frame.to(rows, i);
              Long nth = place == null ? Long.valueOf(to - from) : whole(place, rows.row(i));
              return nth != null && nth >= 1 && nth <= to - from
                  ? value.evaluate(rows.row((int) (from + nth - 1)))
                  : null;
            },
        frame.splitsPeers() && frame.start() != WindowFrame.FIRST
            ? IF_UNLIKE
            : (a, b) -> !Objects.deepEquals(value.evaluate(a), value.evaluate(b)));
  }

  public static WindowFunction median(Scalar value) {
    Scalar real = value.as(Type.DOUBLE);
    return new WindowFunction(
        FRACTION,
        rows -> {
          double[] sorted =
              IntStream.range(0, rows.size())
                  .mapToObj(i -> real.evaluate(rows.row(i)))
                  .filter(Objects::nonNull)
                  .mapToDouble(Double.class::cast)
                  .sorted()
                  .toArray();
          int count = sorted.length;
          return i -> count == 0 ? null : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
        },
        NEVER);
  }

  public static WindowFunction aggregate(
      Aggregation aggregation, WindowFrame frame, WorkBudget work) {
    return new WindowFunction(
        aggregation.type(),
        rows ->
            frame.start() != WindowFrame.FIRST
                    && frame.end() == WindowFrame.LAST
                    && aggregation.type().isExact()
                    && rows.size() > MANY_ROWS
                ? remaining(aggregation, frame, rows, work)
                : running(aggregation, frame, rows, work),
        frame.splitsPeers() ? IF_UNLIKE : NEVER);
  }

  private static @Nullable Long whole(Scalar scalar, @Nullable Object[] row) {
    Object value = scalar.evaluate(row);
    return value == null ? null : Numbers.toLong(value, scalar.type(), WarningListener.IGNORE);
  }

  /** Reuses the previous row's total while the frame only grows. */
  private static IntFunction<@Nullable Object> running(
      Aggregation aggregation, WindowFrame frame, WindowPartition rows, WorkBudget work) {
    return new IntFunction<>() {
      private Aggregation.Accumulator total = aggregation.start().get();
      private int from;
      private int to;

      @Override
      public @Nullable Object apply(int position) {
        int start = frame.from(rows, position);
        int end = Math.max(start, frame.to(rows, position));
        if (start != from || end < to) {
          total = aggregation.start().get();
          from = start;
          to = start;
        }
        work.spend(end - to);
        for (; to < end; to++) {
          total.add(rows.row(to));
        }
        return total.result();
      }
    };
  }

  /** For frames that reach the last row. An exact total is the same when it is added backwards. */
  private static IntFunction<@Nullable Object> remaining(
      Aggregation aggregation, WindowFrame frame, WindowPartition rows, WorkBudget work) {
    work.spend(rows.size());
    Aggregation.Accumulator total = aggregation.start().get();
    @Nullable Object[] totals = new Object[rows.size() + 1];
    totals[rows.size()] = total.result();
    for (int from = rows.size() - 1; from >= 0; from--) {
      total.add(rows.row(from));
      totals[from] = total.result();
    }
    return position -> totals[frame.from(rows, position)];
  }
}
