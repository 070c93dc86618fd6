package org.lectern.grader.kind.sql.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.clue.ClueReader;
import org.lectern.grader.kind.sql.clue.JoinPattern;
import org.lectern.grader.kind.sql.clue.TableUse;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.generate.DatasetGenerator;
import org.lectern.grader.kind.sql.generate.JoinGenerator;
import org.lectern.grader.kind.sql.generate.ValueSource;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.run.SqlScript;

/** An exercise's generated datasets, made on first use and then kept. */
public final class DatasetSuite {
  private static final int COMMON_SIZE = 110;
  private static final int SPECIAL_SIZE = 16;

  /** With this many tables, random rows seldom match, so most datasets follow the joins. */
  private static final int MANY_TABLES = 5;

  private static final int MOST_PLANTED = 40;
  private static final int MOST_ALIKE = 12;
  private static final int SPECIALS_KEPT = 12;
  private static final int CANDIDATES_FOR_EACH = 6;

  private final Schema schema;
  private final SqlSolution solution;
  private final Set<Clue> clues;
  private final Map<Set<Clue>, List<SolvedDataset>> specials = new LinkedHashMap<>(16, 0.75f, true);
  private @Nullable List<SolvedDataset> common;

  /** The common datasets on which the solution finds something. */
  private List<SolvedDataset> nonEmpty = List.of();

  public DatasetSuite(Schema schema, SqlSolution solution) {
    this.schema = schema;
    this.solution = solution;
    this.clues = ClueReader.read(schema, solution.script().statements());
  }

  public Set<Clue> clues() {
    return clues;
  }

  /** The datasets for every answer, the smallest first, and the empty one last. */
  public List<SolvedDataset> common() {
    if (common == null) {
      DatasetGenerator generator = new DatasetGenerator(schema, clues, Set.of(), 1);
      List<SolvedDataset> joined = alongSolution(generator);
      int size =
          hasManyTables()
              ? COMMON_SIZE / 2
              : Math.max(COMMON_SIZE - joined.size(), COMMON_SIZE * 2 / 3);
      List<SolvedDataset> selected = select(generator, size, COMMON_SIZE);
      selected.addAll(joined);
      SolvedDataset empty = solution.tryOn(schema.empty());
      nonEmpty =
          selected.stream()
              .filter(solved -> !solved.data().isLarge())
              .filter(
                  solved ->
                      empty == null
                          || fingerprint(solved.expected()) != fingerprint(empty.expected()))
              .toList();
      common = withPlanted(selected, generator);
      if (empty != null) {
        common.add(empty);
      }
    }
    return common;
  }

  private boolean hasManyTables() {
    return schema.tables().size() >= MANY_TABLES;
  }

  /** In a small schema, these are made only for what random rows do badly. */
  private List<SolvedDataset> alongSolution(DatasetGenerator generator) {
    JoinPattern pattern = new JoinPattern(schema, solution.script().statements());
    JoinGenerator joins = generator.along(pattern, JoinGenerator.MOST_ROWS);
    if (hasManyTables()) {
      return solved(joins.ordinary(240), joins.atThresholds(90));
    }
    List<TableShape> tables = pattern.uses().stream().map(TableUse::table).distinct().toList();
    boolean hard =
        tables.size() > 1
            || tables.stream().anyMatch(table -> !table.references().isEmpty())
            || clues.stream().anyMatch(clue -> clue.rows() > DatasetGenerator.MOST_ROWS);
    return solved(
        joins.ordinary(tables.size() > 2 ? 24 : 0), hard ? joins.atThresholds(9) : List.of());
  }

  private List<SolvedDataset> solved(List<Dataset> some, List<Dataset> others) {
    return Stream.concat(some.stream(), others.stream())
        .map(solution.assumptions()::repair)
        .filter(data -> data.size() > 0)
        .flatMap(data -> Stream.ofNullable(solution.tryOn(data)))
        .toList();
  }

  /** A few more datasets, for the constants and comparisons that only this answer has. */
  List<SolvedDataset> special(SqlScript answer) {
    Set<Clue> fresh = new TreeSet<>(Comparator.comparing(DatasetSuite::name));
    fresh.addAll(ClueReader.read(schema, answer.statements()));
    fresh.removeIf(clue -> clues.contains(clue) || isCovered(clue));
    if (fresh.isEmpty()) {
      return List.of();
    }
    Set<Clue> focus = new LinkedHashSet<>(fresh);
    common();
    if (hasManyTables()) {
      // These follow the answer's own joins, so no other answer can use them.
      DatasetGenerator generator = generator(focus);
      JoinGenerator joins =
          generator.along(new JoinPattern(schema, answer.statements()), DatasetGenerator.MOST_ROWS);
      return withPlanted(solved(joins.ordinary(80), joins.atThresholds(18)), generator);
    }
    List<SolvedDataset> datasets = specials.get(focus);
    if (datasets == null) {
      DatasetGenerator generator = generator(focus);
      datasets = withPlanted(select(generator, SPECIAL_SIZE, SPECIAL_SIZE), generator);
      if (specials.size() == SPECIALS_KEPT) {
        specials.remove(specials.keySet().iterator().next());
      }
      specials.put(focus, datasets);
    }
    return datasets;
  }

  private DatasetGenerator generator(Set<Clue> focus) {
    Set<Clue> all = new LinkedHashSet<>(clues);
    all.addAll(focus);
    return new DatasetGenerator(schema, all, focus, 2);
  }

  /** Sorting by this makes the datasets depend on the clues alone, not on their order. */
  private static String name(Clue clue) {
    return clue instanceof Clue.Reads reads ? reads.table().name() : clue.toString();
  }

  /** Whether the common datasets already test the clue. */
  private boolean isCovered(Clue clue) {
    return clue instanceof Clue.Grouped
        || clue instanceof Clue.Average
        || (clue instanceof Clue.GroupSize size && size.rows() <= 2)
        || (clue instanceof Clue.Cutoff cutoff && cutoff.rows() <= 1)
        || (clue instanceof Clue.Linked link && schema.refers(link.left(), link.right()));
  }

  /**
   * Generates datasets. Those with an empty or a repeated result test little, so they get only a
   * share. If the solution seldom finds rows, the rest come from varying the useful ones.
   */
  private List<SolvedDataset> select(DatasetGenerator generator, int size, long seed) {
    Map<Integer, Integer> seen = new HashMap<>();
    SolvedDataset nothing = solution.tryOn(schema.empty());
    if (nothing != null) {
      seen.put(fingerprint(nothing.expected()), MOST_ALIKE);
    }
    List<SolvedDataset> useful = new ArrayList<>();
    List<SolvedDataset> repetitive = new ArrayList<>();
    Random random = new Random(seed);
    for (int i = 0;
        i < size * (hasManyTables() ? 2 : CANDIDATES_FOR_EACH)
            && useful.size() + Math.min(repetitive.size(), size / 5) < size;
        i++) {
      Dataset data;
      if (i % 10 == 9) {
        data = generator.vary(schema.sample());
      } else if (!useful.isEmpty() && random.nextInt(i < size ? 4 : 2) == 0) {
        data = generator.vary(ValueSource.any(useful, random).data());
      } else {
        data = generator.next();
      }
      SolvedDataset solved = solution.tryOn(solution.assumptions().repair(data));
      if (solved != null && solved.data().size() > 0 && solution.isDetermined(solved, 1)) {
        int alike = seen.merge(fingerprint(solved.expected()), 1, Integer::sum);
        (alike > MOST_ALIKE ? repetitive : useful).add(solved);
      }
    }
    useful.addAll(repetitive.subList(0, Math.min(repetitive.size(), size - useful.size())));
    return useful;
  }

  /** Adds datasets with boundary values, whatever their result, and sorts all by size. */
  private List<SolvedDataset> withPlanted(
      List<SolvedDataset> selected, DatasetGenerator generator) {
    List<SolvedDataset> datasets = new ArrayList<>(selected);
    Random random = new Random(generator.boundaries());
    int count = nonEmpty.isEmpty() ? 0 : Math.min(2 * generator.boundaries(), MOST_PLANTED);
    for (int i = 0; i < count; i++) {
      Dataset data = generator.plant(ValueSource.any(nonEmpty, random).data());
      SolvedDataset solved = solution.tryOn(solution.assumptions().repair(data));
      if (solved != null) {
        datasets.add(solved);
      }
    }
    datasets.addAll(solved(generator.nearTies(), List.of()));
    datasets.sort(Comparator.comparingInt(solved -> solved.data().size()));
    return datasets;
  }

  private static int fingerprint(SqlOutcome outcome) {
    return Stream.concat(outcome.results().stream(), outcome.changed().values().stream())
        .mapToInt(rows -> rows.texts().hashCode())
        .sum();
  }
}
