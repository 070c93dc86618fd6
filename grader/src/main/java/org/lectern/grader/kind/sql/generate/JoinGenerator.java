package org.lectern.grader.kind.sql.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.clue.JoinPattern;
import org.lectern.grader.kind.sql.clue.JoinReader;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.Schema;

/**
 * Generates datasets from a statement's joins and conditions. Random rows seldom get through many
 * joins, and seldom make a group of an exact size. These are built to.
 */
public final class JoinGenerator {
  /** No group size or LIMIT of a solution above this is reached. */
  public static final int MOST_ROWS = 2000;

  /** Smaller groups come about by chance. */
  private static final int SMALL_GROUP = 2;

  private static final int MOST_STEPS = 6;
  private static final List<Integer> OFFSETS = List.of(0, 1, -1);

  private final Schema schema;
  private final JoinPattern pattern;
  private final Map<ColumnShape, ColumnDomain> domains;
  private final Random random = new Random(1);
  private final int mostRows;
  private final List<Integer> sizes;
  private final List<Integer> cutoffs;
  private final List<Clue.Total> totals;
  private final List<Clue.Average> averages;

  JoinGenerator(
      Schema schema,
      JoinPattern pattern,
      Map<ColumnShape, ColumnDomain> domains,
      GenerationGoal goal,
      int mostRows) {
    this.schema = schema;
    this.pattern = pattern;
    this.domains = domains;
    this.mostRows = mostRows;
    sizes = reachable(goal.all(Clue.GroupSize.class).stream().map(Clue.GroupSize::rows));
    cutoffs = reachable(goal.all(Clue.Cutoff.class).stream().map(Clue.Cutoff::rows));
    totals = goal.all(Clue.Total.class);
    averages = goal.all(Clue.Average.class);
  }

  private List<Integer> reachable(Stream<Integer> counts) {
    return counts.filter(rows -> rows >= SMALL_GROUP && rows <= mostRows).distinct().toList();
  }

  /** Datasets of a few rows of the join each. */
  public List<Dataset> ordinary(int count) {
    List<Dataset> datasets = new ArrayList<>();
    for (int i = 0; i < count && !pattern.uses().isEmpty(); i++) {
      DatasetBuilder builder = builder();
      JoinPlanter planter = new JoinPlanter(pattern, builder, random);
      for (int rows = ValueSource.any(List.of(1, 2, 2, 3, 3, 4, 5, 6, 8), random);
          rows > 0;
          rows--) {
        planter.addAny();
      }
      datasets.add(builder.finish());
    }
    return datasets;
  }

  /**
   * Datasets with groups just below, at and just above each threshold, and with more rows than each
   * LIMIT. There are fewer for a high number, since they are slow.
   *
   * @param most how many there are for a low number
   */
  public List<Dataset> atThresholds(int most) {
    List<Dataset> datasets = new ArrayList<>();
    if (!pattern.groupings().isEmpty()) {
      for (int size : sizes) {
        repeat(most / sizes.size(), size, turn -> datasets.add(group(turn, size, false)));
        for (JoinReader.Grouping window : pattern.groupings()) {
          if (window.window() && size <= DatasetGenerator.MOST_ROWS) {
            repeat(most / 9, 4 * size, turn -> datasets.add(ranking(turn, size, window)));
          }
        }
      }
      for (Clue.Average average : sizes.isEmpty() ? List.<Clue.Average>of() : averages) {
        repeat(most / 9, sizes.get(0), turn -> datasets.add(average(turn, average)));
      }
      if (!totals.isEmpty()) {
        int rows = Math.max(rowsFor(totals.get(0)), sizes.isEmpty() ? 0 : sizes.get(0));
        repeat(most, rows, turn -> datasets.add(group(turn, 0, true)));
      }
    }
    for (int cutoff : pattern.uses().isEmpty() ? List.<Integer>of() : cutoffs) {
      repeat(most / 6, 4 * cutoff, turn -> datasets.add(ranking(turn, cutoff, null)));
    }
    return datasets;
  }

  private void repeat(int most, int rows, IntConsumer action) {
    int least = OFFSETS.size() * Math.min(2, Math.max(1, pattern.groupings().size()));
    IntStream.range(0, Math.max(least, Math.min(most, 30 * most / rows))).forEach(action);
  }

  /** One number is beside its threshold. Any other is on one side of its own, to let that show. */
  private Dataset group(int turn, int threshold, boolean aboutSum) {
    int offset = OFFSETS.get(turn % OFFSETS.size());
    int round = turn / OFFSETS.size();
    int side = round % 4 == 3 ? -1 : 1;
    List<Clue.Total> sums = sums(round, aboutSum ? offset : side);
    int size = threshold + offset;
    if (aboutSum) {
      int wanted = sizes.isEmpty() ? 1 + random.nextInt(3) : ValueSource.any(sizes, random) + side;
      size = Math.max(wanted, rowsFor(sums.get(0)));
    }
    DatasetBuilder builder = builder();
    GroupPlanter groups = planter(round, builder);
    groups.add(size, sums, false);
    if (round > 0 && random.nextInt(3) == 0) {
      groups.add(random.nextBoolean() ? size : 1, sums, false);
    }
    // A high threshold has only its first round, so that must have the near misses too.
    if (round == 0 ? offset <= 0 && size > DatasetGenerator.MOST_ROWS : random.nextBoolean()) {
      groups.addOthers(round == 0 ? 0 : random.nextInt(3));
    }
    return builder.finish();
  }

  /** A sum's threshold, moved by the smallest step, with the other columns in the same sum. */
  private List<Clue.Total> sums(int round, int offset) {
    if (totals.isEmpty()) {
      return List.of();
    }
    Clue.Total total = totals.get(round % totals.size());
    BigDecimal step = BigDecimal.valueOf(offset, total.column().scale());
    List<Clue.Total> sums = new ArrayList<>();
    sums.add(new Clue.Total(total.column(), total.sum().add(step)));
    totals.stream()
        .filter(other -> !other.equals(total) && other.sum().equals(total.sum()))
        .forEach(sums::add);
    return sums;
  }

  /** How many rows a sum takes, if each must fit its column. */
  private int rowsFor(Clue.Total total) {
    int rows = 1;
    while (2 * rows <= mostRows
        && total.column().value(GroupPlanter.part(total, rows, 0)) == null) {
      rows *= 2;
    }
    return total.column().value(GroupPlanter.part(total, rows, 0)) == null ? 1 : rows;
  }

  /** A group that is large enough to count, and whose average is beside its threshold. */
  private Dataset average(int turn, Clue.Average average) {
    int size = sizes.get(0) + (turn / OFFSETS.size() % 2 == 0 ? 1 : -1);
    BigDecimal step =
        BigDecimal.valueOf(OFFSETS.get(turn % OFFSETS.size()), average.column().scale());
    BigDecimal sum = average.value().multiply(BigDecimal.valueOf(size)).add(step);
    DatasetBuilder builder = builder();
    planter(0, builder).add(size, List.of(new Clue.Total(average.column(), sum)), false);
    return builder.finish();
  }

  /**
   * More groups than a LIMIT or a rank keeps. Most often they differ in size and in every value.
   *
   * @param window the partition that they are ranked in, if any
   */
  private Dataset ranking(int turn, int cutoff, JoinReader.@Nullable Grouping window) {
    List<JoinReader.Grouping> groupings =
        pattern.groupings().stream()
            .filter(each -> !each.window() && !each.keys().isEmpty())
            .toList();
    JoinReader.Grouping grouping =
        groupings.isEmpty()
            ? new JoinReader.Grouping(pattern.uses(), List.of(), List.of(), false)
            : groupings.get(turn / 2 % groupings.size());
    DatasetBuilder builder = builder();
    GroupPlanter groups = new GroupPlanter(pattern, grouping, builder, random, true);
    groups.stayIn(window == null ? List.of() : window.keys());
    int least =
        window != null || sizes.isEmpty() || sizes.get(0) * cutoff > mostRows
            ? 1
            : sizes.get(0) + 1;
    // Ties are what tells RANK from DENSE_RANK.
    boolean ties = turn % 3 == 2;
    // In a long ranking, the sizes differ only near the cut, which is counted from either end.
    int steps = Math.min(cutoff + 1, MOST_STEPS);
    for (int i = 0; i < cutoff + 2; i++) {
      int fromCut = Math.min(steps, cutoff + 1 - i);
      int extra = turn % 2 == 0 ? fromCut : steps - fromCut;
      groups.add(
          groupings.isEmpty() ? 1 : least + (ties && window != null ? extra / 2 : extra),
          List.of(),
          !ties);
    }
    if (window != null) {
      groups.stayIn(List.of());
      groups.add(1, List.of(), true);
    }
    return builder.finish();
  }

  private GroupPlanter planter(int round, DatasetBuilder builder) {
    List<JoinReader.Grouping> groupings = pattern.groupings();
    return new GroupPlanter(
        pattern,
        groupings.get(round % groupings.size()),
        builder,
        random,
        round < groupings.size());
  }

  private DatasetBuilder builder() {
    return new DatasetBuilder(schema, domains, 4, random);
  }
}
