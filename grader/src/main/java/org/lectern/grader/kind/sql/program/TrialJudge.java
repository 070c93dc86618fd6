package org.lectern.grader.kind.sql.program;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.compare.OutcomeComparer;
import org.lectern.grader.kind.sql.compare.RowComparisonRules;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.feedback.Phrases;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.runtime.database.error.SqlError;

/**
 * Compares two outcomes of one trial.
 *
 * @param states the SQLSTATEs that the solution itself signals
 * @param exactMessages whether the wording of those errors counts
 * @param returnsRows whether the task asks for result sets at all
 */
record TrialJudge(
    RowComparisonRules rules, Set<String> states, boolean exactMessages, boolean returnsRows) {
  private static final RowComparisonRules BY_POSITION =
      new RowComparisonRules(false, false, true, Map.of());

  private record Finding(String effect, String advice, List<RowMismatch> mismatches) {
    Finding(String effect, String advice) {
      this(effect, advice, List.of());
    }
  }

  @Nullable TrialFault compare(ProgramTrial trial, TrialOutcome expected, TrialOutcome actual) {
    return errors(expected.error(), actual.error())
        .or(() -> timing(expected, actual))
        .or(() -> values(trial, expected, actual))
        .or(() -> results(expected.effect().results(), actual.effect().results()))
        .or(() -> rows(trial, expected, actual))
        .or(() -> transaction(expected, actual))
        .map(
            found ->
                new TrialFault(
                    trial, expected, actual, found.mismatches(), found.effect(), found.advice()))
        .orElse(null);
  }

  private Optional<Finding> errors(@Nullable SqlError wanted, @Nullable SqlError given) {
    if (wanted == null) {
      return Optional.ofNullable(given)
          .map(
              error ->
                  new Finding(
                      "ends in an error",
                      error.items().isEmpty()
                          ? "MySQL looks up the tables and columns of a program only when it runs."
                              + " Run this case, and read the error."
                          : "This case should be accepted. Check the condition before your SIGNAL."));
    } else if (given == null) {
      return Optional.of(
          new Finding(
              "succeeds, and it should be refused",
              "Check which cases the task says to refuse, and that your condition covers this one."));
    } else if (!states.contains(wanted.sqlState())) {
      // The solution only passes on an error of the server, which an answer may foresee.
      return Optional.empty();
    } else if (!wanted.sqlState().equals(given.sqlState())) {
      return Optional.of(
          new Finding(
              "fails with SQLSTATE " + given.sqlState() + " in place of " + wanted.sqlState(),
              "Refuse this case yourself, with SIGNAL SQLSTATE '" + wanted.sqlState() + "'."));
    }
    return exactMessages && !wanted.sentence().equals(given.sentence())
        ? Optional.of(
            new Finding(
                "fails with the wrong message", "The message should be: " + wanted.sentence()))
        : Optional.empty();
  }

  private static Optional<Finding> timing(TrialOutcome expected, TrialOutcome actual) {
    return actual.early() && !expected.early()
        ? Optional.of(new Finding("is not reached", "An earlier statement ends in an error."))
        : Optional.empty();
  }

  private static Optional<Finding> values(
      ProgramTrial trial, TrialOutcome expected, TrialOutcome actual) {
    if (expected.values() == null || actual.values() == null) {
      return Optional.empty();
    }
    List<RowMismatch> mismatches =
        new OutcomeComparer(BY_POSITION)
            .compare(trial.data(), only(expected.values()), only(actual.values()));
    boolean function =
        trial.last() instanceof TrialStep.OfCall call && call.routine().returns() != null;
    boolean unset =
        mismatches.stream()
            .flatMap(mismatch -> mismatch.changedCells().stream())
            .anyMatch(cell -> cell.actual().text() == null);
    return Optional.of(
            new Finding(
                function ? "returns the wrong value" : "gives back a wrong value",
                unset
                    ? "A variable is NULL until it is set, and arithmetic with NULL gives NULL."
                        + " Check where your NULL comes from."
                    : "Follow your program by hand with these values. Check the types too.",
                mismatches))
        .filter(found -> !mismatches.isEmpty());
  }

  private static SqlOutcome only(ResultRows rows) {
    return new SqlOutcome(List.of(rows), Map.of(), false, null, 0);
  }

  private Optional<Finding> results(List<ResultRows> wanted, List<ResultRows> given) {
    if (returnsRows
        && (given.size() < wanted.size()
            || given.stream().filter(rows -> rows.size() > 0).count() > wanted.size())) {
      return Optional.of(
          new Finding(
              "returns %s, and it should return %s"
                  .formatted(
                      Phrases.count(given.size(), "result"),
                      Phrases.count(wanted.size(), "result")),
              "Each SELECT without INTO sends one result to the caller."));
    }
    for (int i = 0; i < wanted.size() && rules.columnNames(); i++) {
      List<String> headings = wanted.get(i).columns();
      if (!folded(headings).equals(folded(given.get(given.size() - wanted.size() + i).columns()))) {
        return Optional.of(
            new Finding(
                "returns columns with other names",
                "They should be headed " + Phrases.list(headings) + ". AS names a column."));
      }
    }
    return Optional.empty();
  }

  private static List<String> folded(List<String> headings) {
    return headings.stream().map(name -> name.toLowerCase(Locale.ROOT)).sorted().toList();
  }

  private Optional<Finding> rows(ProgramTrial trial, TrialOutcome expected, TrialOutcome actual) {
    List<RowMismatch> mismatches =
        new OutcomeComparer(rules).compare(trial.data(), expected.effect(), actual.effect());
    if (mismatches.isEmpty()) {
      return Optional.empty();
    }
    RowMismatch worst = mismatches.get(0);
    String advice =
        trial.last() instanceof TrialStep.OfWrite
            ? "Check when your trigger fires, for which rows, and what it does then."
            : "Follow your program by hand with these values."
                + " A parameter or variable hides a column that has the same name.";
    if (worst.isTable()) {
      String effect = "leaves the wrong rows in " + worst.expected().name();
      return Optional.of(
          expected.error() == null
              ? new Finding(effect, advice, mismatches)
              : new Finding(
                  "fails, as it should, but " + effect,
                  "An error does not undo a procedure's earlier statements."
                      + " Check first, or roll back a transaction.",
                  mismatches));
    }
    return Optional.of(
        switch (worst.kind()) {
          case ROWS -> new Finding("returns the wrong rows", advice, mismatches);
          case COLUMNS ->
              new Finding(
                  "returns the wrong number of columns",
                  "Select just the columns that the task lists.",
                  mismatches);
          case ORDER, OPEN_ORDER ->
              new Finding(
                  "does not sort its rows as the task asks", "Check your ORDER BY.", mismatches);
        });
  }

  private static Optional<Finding> transaction(TrialOutcome expected, TrialOutcome actual) {
    return actual.uncommitted() && !expected.uncommitted()
        ? Optional.of(
            new Finding(
                "leaves its changes in an open transaction",
                "End the transaction with COMMIT or ROLLBACK, on every path."))
        : Optional.empty();
  }
}
