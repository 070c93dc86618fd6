package org.lectern.grader.sql.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.sql.clue.Clue;
import org.lectern.grader.sql.clue.ClueReader;
import org.lectern.grader.sql.compare.Comparer;
import org.lectern.grader.sql.data.Dataset;
import org.lectern.grader.sql.data.Schema;
import org.lectern.grader.sql.generate.Generator;
import org.lectern.grader.sql.run.Outcome;
import org.lectern.grader.sql.run.Script;

/** An exercise's generated datasets, made on first use and then kept. */
public final class Suite {
  private static final int COMMON_SIZE = Integer.getInteger("common", 110);
  private static final int SPECIAL_SIZE = Integer.getInteger("special", 16);
  private static final int SPECIALS_KEPT = 12;
  private static final int CANDIDATES_FOR_EACH = 6;

  private final Schema schema;
  private final Solution solution;
  private final Set<Clue> clues;
  private final Map<Set<Clue>, List<Trial>> specials = new LinkedHashMap<>(16, 0.75f, true);
  private @Nullable List<Trial> common;

  public Suite(Schema schema, Solution solution) {
    this.schema = schema;
    this.solution = solution;
    this.clues = ClueReader.read(schema, solution.script().statements());
  }

  public Set<Clue> clues() {
    return clues;
  }

  /** The datasets for every answer, the smallest first, and the empty one last. */
  public List<Trial> common() {
    if (common == null) {
      common = select(new Generator(schema, clues, Set.of(), Long.getLong("seed", 1)), COMMON_SIZE);
      Trial empty = solution.tryOn(schema.empty());
      if (empty != null) {
        common.add(empty);
      }
    }
    return common;
  }

  /** A few more, for the constants and comparisons that only this answer has. */
  List<Trial> special(Script answer) {
    Set<Clue> fresh = new TreeSet<>(Comparator.comparing(Suite::name));
    fresh.addAll(ClueReader.read(schema, answer.statements()));
    fresh.removeIf(clue -> clues.contains(clue) || isCovered(clue));
    if (fresh.isEmpty()) {
      return List.of();
    }
    Set<Clue> focus = new LinkedHashSet<>(fresh);
    List<Trial> trials = specials.get(focus);
    if (trials == null) {
      Set<Clue> all = new LinkedHashSet<>(clues);
      all.addAll(focus);
      int size = SPECIAL_SIZE + 2 * Math.min(focus.size(), SPECIAL_SIZE);
      trials = select(new Generator(schema, all, focus, Long.getLong("seed", 1) + 1), size);
      if (specials.size() == SPECIALS_KEPT) {
        specials.remove(specials.keySet().iterator().next());
      }
      specials.put(focus, trials);
    }
    return trials;
  }

  /** Sorting by this makes the datasets depend on the clues alone, not on who came first. */
  private static String name(Clue clue) {
    return clue instanceof Clue.Reads reads ? reads.relation().name() : clue.toString();
  }

  /** Whether the common datasets play on the clue anyway. */
  private boolean isCovered(Clue clue) {
    return clue instanceof Clue.Grouped
        || (clue instanceof Clue.GroupSize size && size.rows() <= 2)
        || (clue instanceof Clue.Cutoff cutoff && cutoff.rows() <= 1)
        || (clue instanceof Clue.Linked link && schema.refers(link.left(), link.right()));
  }

  /**
   * Data on which the solution finds nothing tells little, so it only fills a share. A choosy
   * solution gets its other datasets by varying those on which it did find something.
   */
  private List<Trial> select(Generator generator, int size) {
    Trial nothing = solution.tryOn(schema.empty());
    List<Trial> telling = new ArrayList<>();
    List<Trial> idle = new ArrayList<>();
    for (int i = 0;
        i < size * CANDIDATES_FOR_EACH && telling.size() + Math.min(idle.size(), size / 5) < size;
        i++) {
      Dataset data;
      if (i % 8 == 7) {
        data = generator.vary(schema.sample());
      } else if (!telling.isEmpty() && i % (i < size ? 8 : 2) == 1) {
        data = generator.vary(telling.get(i * 31 % telling.size()).data());
      } else {
        data = generator.next();
      }
      Trial trial = solution.tryOn(solution.assumptions().repair(data));
      if (trial != null && trial.data().size() > 0 && solution.isDetermined(trial, 1)) {
        (isIdle(trial, nothing) ? idle : telling).add(trial);
      }
    }
    telling.addAll(idle.subList(0, Math.min(idle.size(), size - telling.size())));
    telling.sort(Comparator.comparingInt(trial -> trial.data().size()));
    return telling;
  }

  private boolean isIdle(Trial trial, @Nullable Trial nothing) {
    Outcome outcome = trial.expected();
    return outcome.changed().values().stream()
            .allMatch(rows -> rows.size() == 0 && schema.relation(rows.name()) == null)
        && (nothing == null
            || new Comparer(solution.rules())
                .compare(
                    trial.data(),
                    new Outcome(nothing.expected().results(), Map.of(), false, null),
                    outcome)
                .isEmpty());
  }
}
