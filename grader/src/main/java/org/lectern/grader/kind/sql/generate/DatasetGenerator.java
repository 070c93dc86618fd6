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
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.ForeignKeyShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;

/** An endless series of databases that obey the schema. The seed decides all of them. */
public final class DatasetGenerator {
  /** No threshold or LIMIT above this is reached, which keeps every run short. */
  public static final int MOST_ROWS = 120;

  /** Up to this many rows in a group cost little. */
  private static final int FEW_ROWS = 12;

  private final Schema schema;
  private final GenerationGoal brief;
  private final Map<ColumnShape, ColumnDomain> domains;
  private final Random random;
  private final GroupGenerator groups;
  private final List<TableShape> read;
  private final List<Integer> groupSizes;
  private final List<Integer> cutoffs;
  private final List<Clue.Total> totals;
  private final List<BoundaryValue> landmarks = new ArrayList<>();
  private int made;
  private int planted;

  /**
   * Prepares the values that the clues call for.
   *
   * @param focus those of the clues that matter most, or none
   */
  public DatasetGenerator(Schema schema, Set<Clue> clues, Set<Clue> focus, long seed) {
    this.schema = schema;
    this.brief = new GenerationGoal(clues, focus, ClueReader.read(schema, schema.rules()));
    this.domains = ColumnDomain.of(schema, brief);
    this.random = new Random(seed);
    this.groups = new GroupGenerator(brief, random);
    read = brief.all(Clue.Reads.class).stream().map(Clue.Reads::relation).toList();
    Stream<Integer> streaks =
        brief.pressing(Clue.Gap.class).stream()
            .map(gap -> gap.distance().intValue() + 1)
            .filter(rows -> rows <= FEW_ROWS);
    groupSizes =
        reachable(
            Stream.concat(
                brief.pressing(Clue.GroupSize.class).stream().map(Clue.GroupSize::rows), streaks));
    cutoffs = reachable(brief.pressing(Clue.Cutoff.class).stream().map(Clue.Cutoff::rows));
    totals = brief.pressing(Clue.Total.class);
    for (Clue clue : focus.isEmpty() ? clues : focus) {
      if (clue instanceof Clue.OfColumn about) {
        ColumnDomain domain = Objects.requireNonNull(domains.get(about.column()));
        domain
            .around(about)
            .forEach(text -> landmarks.add(new BoundaryValue(about.column(), text)));
      }
    }
    Collections.shuffle(landmarks, random);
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
    DatasetBuilder draft = new DatasetBuilder(schema, domains, Math.max(size, group), random);
    for (TableShape relation : schema.relations()) {
      if (cutoff > 0 && random.nextBoolean()) {
        relation.columns().forEach(draft::widen);
      }
      fill(draft, relation, cutoff > 0 && read.contains(relation) ? size : rowsFor(relation, size));
      if (group > 0 && read.contains(relation) && (isDetail(relation) || random.nextInt(4) == 0)) {
        for (int i = group > FEW_ROWS ? 0 : random.nextInt(3); i >= 0; i--) {
          groups.add(draft, relation, group - 1 + random.nextInt(3));
        }
      }
    }
    return finish(draft);
  }

  /** A database much like another. */
  public Dataset vary(Dataset model) {
    DatasetBuilder draft = new DatasetBuilder(schema, domains, 6, random);
    DatasetVariation variation = new DatasetVariation(model, draft, random);
    switch (model.size() > 2 * FEW_ROWS ? 0 : random.nextInt(3)) {
      case 0 -> variation.disturb();
      case 1 -> variation.thicken(groups);
      default -> variation.twin(domains);
    }
    return finish(draft);
  }

  /** How many values {@link #plant} goes through. */
  public int landmarks() {
    return landmarks.size();
  }

  /** A database with the next of the constants, or of their neighbours, put into some rows. */
  public Dataset plant(Dataset model) {
    DatasetBuilder draft = new DatasetBuilder(schema, domains, 1, random);
    new DatasetVariation(model, draft, random)
        .plant(landmarks.get(planted++ % landmarks.size()), domains);
    return draft.finish();
  }

  /** Each of the thresholds in turn, now and then. A high one is costly, so it comes less often. */
  private int threshold(List<Integer> thresholds, int turn, int oneIn) {
    int rows = thresholds.isEmpty() ? 0 : thresholds.get(turn / oneIn % thresholds.size());
    int round = turn / oneIn / Math.max(1, thresholds.size());
    return turn % oneIn == 0 && (rows <= FEW_ROWS || round < 2 || round % 4 == 0) ? rows : 0;
  }

  private int rowsFor(TableShape relation, int size) {
    boolean parent = !schema.referencesTo(relation).isEmpty();
    if (random.nextInt(parent ? 30 : 10) == 0 && schema.relations().size() > 1) {
      return 0;
    }
    if (!read.contains(relation)) {
      return 1 + random.nextInt(parent ? Math.min(size, 4) : 2);
    }
    return parent && !isDetail(relation) && random.nextBoolean() ? 1 + random.nextInt(size) : size;
  }

  /**
   * Whether no other table that is read refers to this one, so that its rows are what is counted.
   */
  private boolean isDetail(TableShape relation) {
    return schema.referencesTo(relation).stream()
        .noneMatch(key -> !key.child().equals(relation) && read.contains(key.child()));
  }

  private void fill(DatasetBuilder draft, TableShape relation, int count) {
    double echoes = random.nextInt(3) * 0.25;
    for (int i = 0; i < count; i++) {
      List<DatasetValue[]> rows = draft.rows(relation);
      if (rows.isEmpty() || random.nextDouble() >= echoes) {
        draft.addFresh(relation);
      } else if (random.nextInt(5) > 0 || !addMirrored(draft, relation)) {
        draft.addLike(relation, ValueSource.any(rows, random), groups.shared(relation, 0.7));
      }
    }
  }

  /** For a row from A to B, adds one from B to A. */
  private boolean addMirrored(DatasetBuilder draft, TableShape relation) {
    DatasetValue[] row = ValueSource.any(draft.rows(relation), random).clone();
    ColumnShape left = ValueSource.any(relation.columns(), random);
    for (ColumnShape right : relation.columns()) {
      if (!left.equals(right) && Objects.equals(domains.get(left), domains.get(right))) {
        DatasetValue first = left.convert(row[right.index()]);
        DatasetValue second = right.convert(row[left.index()]);
        if (first != null && second != null) {
          row[left.index()] = first;
          row[right.index()] = second;
          Set<ColumnShape> shared = groups.shared(relation, 0.7);
          shared.addAll(List.of(left, right));
          draft.addLike(relation, row, shared);
          return true;
        }
      }
    }
    return false;
  }

  private Dataset finish(DatasetBuilder draft) {
    for (ForeignKeyShape reference : schema.references()) {
      if (reference.parent().index() > reference.child().index()) {
        // The tables refer to each other, and the parent had no rows yet.
        for (int i = 0; i < draft.rows(reference.child()).size(); i++) {
          DatasetValue[] row = draft.rows(reference.child()).get(i).clone();
          draft.pointAtParent(reference, row, 0);
          draft.change(reference.child(), i, row);
        }
      }
    }
    if (!totals.isEmpty() && random.nextInt(3) > 0) {
      Clue.Total total = ValueSource.any(totals, random);
      groups.aimAt(total, schema.relation(total.column()), draft);
    }
    return draft.finish();
  }
}
