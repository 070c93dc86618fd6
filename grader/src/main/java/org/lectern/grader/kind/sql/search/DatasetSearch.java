package org.lectern.grader.kind.sql.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.compare.OutcomeComparer;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetShrinker;
import org.lectern.grader.kind.sql.run.ExerciseDatabase;
import org.lectern.grader.kind.sql.run.PreparedScript;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.FailingDataset.Strength;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.TableSource;

/** Runs one answer on the sample and on generated data until it goes wrong. */
public final class DatasetSearch {
  /** If a counterexample has more rows than this, the search looks for a smaller one. */
  private static final int FEW_ROWS = 3;

  private static final int MOST_STARTS = 3;
  private static final int MANY_ROWS = 40;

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

  /** Checks the answer on the sample, and does not shrink it. Call this first. */
  public @Nullable FailingDataset onSample(SolvedDataset sample, SqlOutcome actual) {
    best = examine(sample, actual, comparer, Strength.LUCKY);
    agreesOnSample = best == null || best.strength() == Strength.LUCKY;
    return best;
  }

  /** The surest counterexample, shrunk, or null if the answer is right on all the data. */
  public @Nullable FailingDataset run(DatasetSuite suite) {
    // Generated data nearly always shows the same mistake, and is far quicker to shrink.
    if (best != null && best.strength() == Strength.FIRM && !isOnLargeSample(best)) {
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
    FailingDataset smallest =
        best.strength() == Strength.FIRM && !isOnLargeSample(best) ? best : shrink(best);
    return reduce(smallest, DatasetShrinker::plainest);
  }

  private static boolean isOnLargeSample(FailingDataset failing) {
    return failing.isOnSample() && failing.data().isLarge();
  }

  private boolean isDone() {
    return best != null && starts > 0 && (best.data().size() <= FEW_ROWS || starts >= MOST_STARTS);
  }

  private void tryAll(List<SolvedDataset> datasets) {
    for (int i = 0; i < datasets.size() && !isDone(); i++) {
      SolvedDataset solved = datasets.get(i);
      if (solved.data().size() >= tooLarge) {
        continue;
      }
      Strength needed =
          best == null
              ? Strength.LUCKY
              : isOnLargeSample(best) ? best.strength() : stronger(best.strength());
      FailingDataset found = examine(solved, runAnswer(solved.data()), comparer, needed);
      if (found != null) {
        found = found.strength() == Strength.FIRM ? shrink(found) : found;
        if (best == null
            || best.strength() != Strength.FIRM
            || isOnLargeSample(best)
            || (found.data().size() < best.data().size() && solution.readsRowsOf(found.data()))) {
          best = found;
        }
        // The datasets that are left are larger still, and slow to shrink.
        starts =
            found.strength() == Strength.FIRM && found.data().size() > MANY_ROWS
                ? MOST_STARTS
                : starts;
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
      // Otherwise an answer could pass by never ending on any dataset but the sample.
      if (best == null && tooLarge == Integer.MAX_VALUE && data.fitsInto(data.schema().sample())) {
        throw outcome.error();
      }
      tooLarge = Math.min(tooLarge, data.size());
    }
    return outcome;
  }

  /** Runs both scripts on a counterexample again, in Derby. It is empty if they agree there. */
  public Optional<FailingDataset> confirm(FailingDataset failing, ExerciseDatabase database) {
    Dataset data = failing.data();
    SolvedDataset solved = new SolvedDataset(data, database.runStored(solution.script(), data));
    SqlOutcome actual = database.runStored(answer.script(), data);
    if (solved.expected().error() != null) {
      return Optional.empty();
    } else if (actual.error() != null) {
      return actual.error().kind() == SqlError.Kind.INVALID
          ? Optional.of(new FailingDataset(solved, actual, List.of(), Strength.FAILS))
          : Optional.empty();
    } else if (actual.agreesWith(failing.actual())
        && solved.expected().agreesWith(failing.solved().expected())) {
      return Optional.of(failing);
    }
    List<RowMismatch> mismatches =
        comparer.frozen(Integer.MAX_VALUE).compare(data, solved.expected(), actual);
    return Optional.of(new FailingDataset(solved, actual, mismatches, failing.strength()))
        .filter(any -> !mismatches.isEmpty());
  }

  private @Nullable FailingDataset examine(
      SolvedDataset solved, SqlOutcome actual, OutcomeComparer judge, Strength needed) {
    List<RowMismatch> mismatches = List.of();
    Strength strength = Strength.FAILS;
    if (actual.error() == null) {
      mismatches = judge.compare(solved.data(), solved.expected(), actual);
      if (mismatches.isEmpty()) {
        return null;
      }
      strength = strength(solved, actual, mismatches.get(0), judge.frozen(Integer.MAX_VALUE));
    } else if (actual.error().kind() != SqlError.Kind.INVALID) {
      return null;
    }
    return strength.compareTo(needed) >= 0 && solution.isDetermined(solved)
        ? new FailingDataset(solved, actual, mismatches, strength)
        : null;
  }

  private Strength strength(
      SolvedDataset solved, SqlOutcome actual, RowMismatch worst, OutcomeComparer judge) {
    if (worst.kind() == RowMismatch.Kind.OPEN_ORDER) {
      return Strength.LUCKY;
    }
    if (worst.kind() != RowMismatch.Kind.ROWS) {
      return Strength.FIRM;
    }
    SqlScript script = answer.script();
    // A tie picks among rows, but does not change their number, unless it is inside a text.
    if (actual.tied()
        && (worst.expected().size() == worst.actual().size() || script.concatenates())) {
      return Strength.POSSIBLE;
    }
    if (solved.data().isLarge()
        ? !script.mayDependOnRowOrder()
        : !solution.dependsOnRowOrder(script, solved.data().schema())) {
      return Strength.FIRM;
    }
    Predicate<Dataset> fixes =
        data -> {
          SqlOutcome other = answer.run(data);
          return other.error() == null
              && judge.compare(solved.data(), solved.expected(), other).stream()
                  .noneMatch(mismatch -> mismatch.kind() == RowMismatch.Kind.ROWS);
        };
    if (solved.data().reorderings().limit(1).anyMatch(fixes)) {
      // MySQL reads one table in the order of its key, but a join may bring rows in reverse.
      return script.has(TableSource.Join.class) ? Strength.POSSIBLE : Strength.LIKELY;
    }
    return solved.data().reorderings().skip(1).anyMatch(fixes) ? Strength.LIKELY : Strength.FIRM;
  }

  private FailingDataset shrink(FailingDataset failing) {
    starts += failing.strength() == Strength.FIRM ? 1 : 0;
    return reduce(failing, DatasetShrinker::smallest);
  }

  /**
   * The learner sees only the sample and the counterexample, so if those two can rule out every
   * order of the columns, the shrunk one must still do so.
   */
  private FailingDataset reduce(
      FailingDataset failing, BiFunction<Dataset, Predicate<Dataset>, Dataset> how) {
    OutcomeComparer lenient = comparer.frozen(agreesOnSample ? 1 : 0);
    boolean suffices =
        failing.actual().error() != null
            || !lenient
                .compare(failing.data(), failing.solved().expected(), failing.actual())
                .isEmpty();
    OutcomeComparer judge = suffices ? lenient : comparer.frozen(Integer.MAX_VALUE);
    FailingDataset[] smallest = {failing};
    Dataset reduced =
        how.apply(
            failing.data(),
            data -> {
              boolean worthShowing =
                  solution.readsRowsOf(data) || !solution.readsRowsOf(failing.data());
              SolvedDataset solved =
                  worthShowing && data.size() < tooLarge ? solution.tryOn(data) : null;
              FailingDataset found =
                  solved == null
                      ? null
                      : examine(solved, answer.run(data), judge, failing.strength());
              boolean same = found != null && isAsSerious(found, failing);
              smallest[0] = same ? found : smallest[0];
              return same;
            });
    return reduced.equals(failing.data()) ? failing : smallest[0];
  }

  /** Shrinking must not trade wrong rows for a wrong order, or for an error. */
  private static boolean isAsSerious(FailingDataset smaller, FailingDataset original) {
    return original.mismatches().isEmpty()
        || (!smaller.mismatches().isEmpty()
            && smaller.mismatches().get(0).kind().compareTo(original.mismatches().get(0).kind())
                <= 0);
  }
}
