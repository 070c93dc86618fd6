package org.lectern.grader.kind.sql.search;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.compare.OutcomeComparer;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetShrinker;
import org.lectern.grader.kind.sql.run.PreparedScript;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.FailingDataset.Strength;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.TableSource;

/** Runs one answer on the sample and on generated data until it goes wrong. */
public final class DatasetSearch {
  /** A finding of more rows than this is worth shrinking again from another start. */
  private static final int FEW_ROWS = 3;

  private static final int MOST_STARTS = 3;

  private final SqlSolution solution;
  private final PreparedScript answer;
  private final OutcomeComparer comparer;
  private @Nullable FailingDataset best;
  private boolean agreesOnSample;
  private int starts;

  /** Datasets of this size are beyond the answer's limits, through no fault of its own. */
  private int tooLarge = Integer.MAX_VALUE;

  public DatasetSearch(SqlSolution solution, PreparedScript answer) {
    this.solution = solution;
    this.answer = answer;
    this.comparer = new OutcomeComparer(solution.rules());
  }

  /** What is wrong on the sample, unshrunk. Call this first. */
  public @Nullable FailingDataset onSample(SolvedDataset sample, SqlOutcome actual) {
    best = examine(sample, actual, comparer, Strength.LUCKY);
    agreesOnSample = best == null || best.strength() == Strength.LUCKY;
    return best;
  }

  /** The strongest finding, shrunk, or null if the answer is right on all the data. */
  public @Nullable FailingDataset run(DatasetSuite suite) {
    if (best != null && best.strength() == Strength.FIRM) {
      best = shrink(best);
    }
    if (!isDone()) {
      tryAll(suite.common());
    }
    if (!isDone() && starts == 0) {
      tryAll(suite.special(answer.script()));
    }
    if (best == null) {
      return null;
    }
    FailingDataset smallest = best.strength() == Strength.FIRM ? best : shrink(best);
    return reduce(smallest, DatasetShrinker::plainest);
  }

  private boolean isDone() {
    return best != null && starts > 0 && (best.data().size() <= FEW_ROWS || starts >= MOST_STARTS);
  }

  private void tryAll(List<SolvedDataset> trials) {
    for (int i = 0; i < trials.size() && !isDone(); i++) {
      SolvedDataset trial = trials.get(i);
      if (trial.data().size() >= tooLarge) {
        continue;
      }
      Strength needed = best == null ? Strength.LUCKY : stronger(best.strength());
      FailingDataset found = examine(trial, runAnswer(trial.data()), comparer, needed);
      if (found != null) {
        found = found.strength() == Strength.FIRM ? shrink(found) : found;
        if (best == null
            || best.strength() != Strength.FIRM
            || (found.data().size() < best.data().size() && solution.readsRowsOf(found.data()))) {
          best = found;
        }
      }
    }
  }

  private static Strength stronger(Strength strength) {
    return switch (strength) {
      case LUCKY -> Strength.POSSIBLE;
      case POSSIBLE -> Strength.LIKELY;
      case LIKELY -> Strength.FAILS;
      case FAILS, FIRM -> Strength.FIRM;
    };
  }

  private SqlOutcome runAnswer(Dataset data) {
    SqlOutcome outcome = answer.run(data);
    if (outcome.error() != null && outcome.error().kind() == SqlError.Kind.LIMIT) {
      // Or else an answer could hide from every dataset but the sample by never ending.
      if (best == null && tooLarge == Integer.MAX_VALUE && data.fitsInto(data.schema().sample())) {
        throw outcome.error();
      }
      tooLarge = Math.min(tooLarge, data.size());
    }
    return outcome;
  }

  private @Nullable FailingDataset examine(
      SolvedDataset trial, SqlOutcome actual, OutcomeComparer judge, Strength needed) {
    List<RowMismatch> mismatches = List.of();
    Strength strength = Strength.FAILS;
    if (actual.error() == null) {
      mismatches = judge.compare(trial.data(), trial.expected(), actual);
      if (mismatches.isEmpty()) {
        return null;
      }
      strength = strength(trial, actual, mismatches.get(0), judge.frozen(Integer.MAX_VALUE));
    } else if (actual.error().kind() != SqlError.Kind.INVALID) {
      return null;
    }
    return strength.compareTo(needed) >= 0 && solution.isDetermined(trial)
        ? new FailingDataset(trial, actual, mismatches, strength)
        : null;
  }

  private Strength strength(
      SolvedDataset trial, SqlOutcome actual, RowMismatch gravest, OutcomeComparer judge) {
    if (gravest.sort() == RowMismatch.Sort.OPEN_ORDER) {
      return Strength.LUCKY;
    }
    if (gravest.sort() != RowMismatch.Sort.ROWS) {
      return Strength.FIRM;
    }
    SqlScript script = answer.script();
    // A tie picks among rows, but does not change their number, unless it is inside a text.
    if (actual.tied()
        && (gravest.expected().size() == gravest.actual().size() || script.concatenates())) {
      return Strength.POSSIBLE;
    }
    if (!solution.heedsRowOrder(script, trial.data().schema())) {
      return Strength.FIRM;
    }
    Predicate<Dataset> mends =
        data -> {
          SqlOutcome other = answer.run(data);
          return other.error() == null
              && judge.compare(trial.data(), trial.expected(), other).stream()
                  .noneMatch(mismatch -> mismatch.sort() == RowMismatch.Sort.ROWS);
        };
    if (trial.data().reorderings().limit(1).anyMatch(mends)) {
      // MySQL reads one table in the order of its key, but a join may bring rows in reverse.
      return script.has(TableSource.Join.class) ? Strength.POSSIBLE : Strength.LIKELY;
    }
    return trial.data().reorderings().skip(1).anyMatch(mends) ? Strength.LIKELY : Strength.FIRM;
  }

  private FailingDataset shrink(FailingDataset finding) {
    starts += finding.strength() == Strength.FIRM ? 1 : 0;
    return reduce(finding, DatasetShrinker::smallest);
  }

  /**
   * The learner sees only the sample and the counterexample, so if those two can rule out every
   * order of the columns, the shrunk one must still do so.
   */
  private FailingDataset reduce(
      FailingDataset finding, BiFunction<Dataset, Predicate<Dataset>, Dataset> how) {
    OutcomeComparer lenient = comparer.frozen(agreesOnSample ? 1 : 0);
    boolean suffices =
        finding.actual().error() != null
            || !lenient
                .compare(finding.data(), finding.trial().expected(), finding.actual())
                .isEmpty();
    OutcomeComparer judge = suffices ? lenient : comparer.frozen(Integer.MAX_VALUE);
    FailingDataset[] smallest = {finding};
    Dataset reduced =
        how.apply(
            finding.data(),
            data -> {
              boolean worthShowing =
                  solution.readsRowsOf(data) || !solution.readsRowsOf(finding.data());
              SolvedDataset trial =
                  worthShowing && data.size() < tooLarge ? solution.tryOn(data) : null;
              FailingDataset found =
                  trial == null
                      ? null
                      : examine(trial, answer.run(data), judge, finding.strength());
              boolean same = found != null && isAsGrave(found, finding);
              smallest[0] = same ? found : smallest[0];
              return same;
            });
    return reduced.equals(finding.data()) ? finding : smallest[0];
  }

  /** Shrinking must not trade wrong rows for a wrong order, or for an error. */
  private static boolean isAsGrave(FailingDataset smaller, FailingDataset original) {
    return original.mismatches().isEmpty()
        || (!smaller.mismatches().isEmpty()
            && smaller.mismatches().get(0).sort().compareTo(original.mismatches().get(0).sort())
                <= 0);
  }
}
