package org.lectern.grader.kind.sql.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.clue.ClueReader;
import org.lectern.grader.kind.sql.clue.JoinPattern;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.ForeignKeyShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;

/** Generates any number of datasets that obey the schema. The seed decides all of them. */
public final class DatasetGenerator {
  /** No threshold or LIMIT above this is reached at random, which keeps every run short. */
  public static final int MOST_ROWS = 120;

  /** Up to this many rows in a group cost little. */
  private static final int FEW_ROWS = 12;

  /**
   * As percentages, 1/8 ends in a half, 1/12 and 1/13 round alike, and so do 1/50 and 1/51 to a
   * tenth.
   */
  private static final List<Integer> TWIN_SIZES = List.of(8, 12, 50);

  private final Schema schema;
  private final GenerationGoal goal;
  private final Map<ColumnShape, ColumnDomain> domains;
  private final Random random;
  private final GroupGenerator groups;
  private final List<TableShape> read;
  private final List<Integer> groupSizes;
  private final List<Integer> cutoffs;
  private final List<Clue.Total> totals;
  private final List<Clue.Constant> boundaries = new ArrayList<>();
  private int made;
  private int planted;

  /**
   * Prepares the values that the clues call for.
   *
   * @param focus those of the clues that matter most, or none
   */
  public DatasetGenerator(Schema schema, Set<Clue> clues, Set<Clue> focus, long seed) {
    this.schema = schema;
    this.goal = new GenerationGoal(clues, focus, ClueReader.read(schema, schema.rules()));
    this.domains = ColumnDomain.of(schema, goal);
    this.random = new Random(seed);
    this.groups = new GroupGenerator(goal, random);
    read = goal.all(Clue.Reads.class).stream().map(Clue.Reads::table).toList();
    Stream<Integer> streaks =
        goal.focused(Clue.Gap.class).stream()
            .map(gap -> gap.distance().intValue() + 1)
            .filter(rows -> rows <= FEW_ROWS);
    groupSizes =
        reachable(
            Stream.concat(
                goal.focused(Clue.GroupSize.class).stream().map(Clue.GroupSize::rows), streaks));
    cutoffs = reachable(goal.focused(Clue.Cutoff.class).stream().map(Clue.Cutoff::rows));
    totals = goal.focused(Clue.Total.class);
    for (Clue clue : focus.isEmpty() ? clues : focus) {
      if (clue instanceof Clue.OfColumn about) {
        ColumnDomain domain = Objects.requireNonNull(domains.get(about.column()));
        domain
            .around(about)
            .forEach(text -> boundaries.add(new Clue.Constant(about.column(), text)));
      }
    }
    Collections.shuffle(boundaries, random);
  }

  private static List<Integer> reachable(Stream<Integer> counts) {
    return counts.filter(rows -> rows > 1 && rows <= MOST_ROWS).distinct().toList();
  }

  public Dataset next() {
    int size = ValueSource.any(List.of(1, 2, 2, 3, 3, 4, 4, 5, 6, 6, 8, 8, 10, 12), random);
    int group = threshold(groupSizes, made + 1, 2);
    int cutoff = group > 0 ? 0 : threshold(cutoffs, made, 3);
    made++;
    if (group > 0) {
      size = random.nextBoolean() ? group + 1 : Math.min(size, 4);
    } else if (cutoff > 0) {
      size = cutoff + 2 + random.nextInt(cutoff + 2);
    }
    DatasetBuilder builder = new DatasetBuilder(schema, domains, Math.max(size, group), random);
    for (TableShape table : schema.tables()) {
      if (cutoff > 0 && random.nextBoolean()) {
        table.columns().forEach(builder::widen);
      }
      fill(builder, table, cutoff > 0 && read.contains(table) ? size : rowsFor(table, size));
      if (group > 0 && read.contains(table) && (isDetail(table) || random.nextInt(4) == 0)) {
        for (int i = group > FEW_ROWS ? 0 : random.nextInt(3); i >= 0; i--) {
          groups.add(builder, table, group - 1 + random.nextInt(3));
        }
      }
    }
    return finish(builder);
  }

  /** Datasets with two groups whose results differ only until they are rounded. */
  public List<Dataset> nearTies() {
    List<Dataset> datasets = new ArrayList<>();
    Set<Clue> wanted = goal.focus().isEmpty() ? goal.clues() : goal.focus();
    for (int size : wanted.contains(new Clue.RoundedGroups()) ? TWIN_SIZES : List.<Integer>of()) {
      for (int variant = 0; variant < 4; variant++) {
        DatasetBuilder builder = new DatasetBuilder(schema, domains, 2 * size + 1, random);
        for (TableShape table : schema.tables()) {
          table.columns().forEach(builder::widen);
          fill(builder, table, read.contains(table) ? 6 : 2);
          if (read.contains(table) && isDetail(table)) {
            groups.makeNearTwins(builder, table, size, variant < 2, variant % 2 == 0);
          }
        }
        datasets.add(finish(builder));
      }
    }
    return datasets;
  }

  /** A dataset much like another. */
  public Dataset vary(Dataset whole) {
    Dataset model = whole.isLarge() ? whole.excerpt(read, random) : whole;
    DatasetBuilder builder = new DatasetBuilder(schema, domains, 6, random);
    DatasetVariation variation = new DatasetVariation(model, builder, random);
    switch (model.size() > 2 * FEW_ROWS ? 0 : random.nextInt(3)) {
      case 0 -> variation.changeSome();
      case 1 -> variation.addNearCopies(groups);
      default -> variation.duplicate(domains);
    }
    return finish(builder);
  }

  /** A generator that works from a statement's joins, with the same values as this one. */
  public JoinGenerator along(JoinPattern pattern, int mostRows) {
    return new JoinGenerator(schema, pattern, domains, goal, mostRows);
  }

  /** How many values {@link #plant} goes through. */
  public int boundaries() {
    return boundaries.size();
  }

  /** A copy of a dataset, with the next boundary value put into some rows. */
  public Dataset plant(Dataset model) {
    DatasetBuilder builder = new DatasetBuilder(schema, domains, 1, random);
    new DatasetVariation(model, builder, random)
        .plant(boundaries.get(planted++ % boundaries.size()), domains);
    return builder.finish();
  }

  /** The next threshold for one dataset in so many, else 0. A high one is slow, so it is rarer. */
  private int threshold(List<Integer> thresholds, int turn, int oneIn) {
    int rows = thresholds.isEmpty() ? 0 : thresholds.get(turn / oneIn % thresholds.size());
    int round = turn / oneIn / Math.max(1, thresholds.size());
    return turn % oneIn == 0 && (rows <= FEW_ROWS || round < 2 || round % 4 == 0) ? rows : 0;
  }

  private int rowsFor(TableShape table, int size) {
    boolean parent = !schema.referencesTo(table).isEmpty();
    if (random.nextInt(parent ? 30 : 10) == 0 && schema.tables().size() > 1) {
      return 0;
    }
    if (!read.contains(table)) {
      return 1 + random.nextInt(parent ? Math.min(size, 4) : 2);
    }
    return parent && !isDetail(table) && random.nextBoolean() ? 1 + random.nextInt(size) : size;
  }

  /**
   * Whether no other table that is read refers to this one, so that its rows are what is counted.
   */
  private boolean isDetail(TableShape table) {
    return schema.referencesTo(table).stream()
        .noneMatch(key -> !key.child().equals(table) && read.contains(key.child()));
  }

  private void fill(DatasetBuilder builder, TableShape table, int count) {
    double repeatShare = random.nextInt(3) * 0.25;
    for (int i = 0; i < count; i++) {
      List<DatasetValue[]> rows = builder.rows(table);
      if (rows.isEmpty() || random.nextDouble() >= repeatShare) {
        builder.addFresh(table);
      } else if (random.nextInt(5) > 0 || !addMirrored(builder, table)) {
        builder.addLike(table, ValueSource.any(rows, random), groups.shared(table, 0.7));
      }
    }
  }

  /** For a row from A to B, adds one from B to A. */
  private boolean addMirrored(DatasetBuilder builder, TableShape table) {
    DatasetValue[] row = ValueSource.any(builder.rows(table), random).clone();
    ColumnShape left = ValueSource.any(table.columns(), random);
    for (ColumnShape right : table.columns()) {
      if (!left.equals(right) && Objects.equals(domains.get(left), domains.get(right))) {
        DatasetValue first = left.convert(row[right.index()]);
        DatasetValue second = right.convert(row[left.index()]);
        if (first != null && second != null) {
          row[left.index()] = first;
          row[right.index()] = second;
          Set<ColumnShape> shared = groups.shared(table, 0.7);
          shared.addAll(List.of(left, right));
          builder.addLike(table, row, shared);
          return true;
        }
      }
    }
    return false;
  }

  private Dataset finish(DatasetBuilder builder) {
    for (ForeignKeyShape reference : schema.references()) {
      if (reference.leadsForward()) {
        // The tables refer to each other, and the parent had no rows yet.
        for (int i = 0; i < builder.rows(reference.child()).size(); i++) {
          DatasetValue[] row = builder.rows(reference.child()).get(i).clone();
          builder.pointAtParent(reference, row, 0);
          builder.change(reference.child(), i, row);
        }
      }
    }
    if (!totals.isEmpty() && random.nextInt(3) > 0) {
      Clue.Total total = ValueSource.any(totals, random);
      groups.aimAt(total, schema.table(total.column()), builder);
    }
    return builder.finish();
  }
}
