package org.lectern.grader.kind.sql.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.compare.OutcomeComparer;
import org.lectern.grader.kind.sql.compare.RowComparisonRules;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.run.PreparedScript;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.syntax.TableName;

/** The solution, and the data on which it can be trusted to say what is right. */
public final class SqlSolution {
  private final PreparedScript program;
  private final DataAssumptions assumptions;
  private final RowComparisonRules rules;
  private final boolean twinSpellings;

  public SqlSolution(
      PreparedScript program,
      Schema schema,
      DataAssumptions assumptions,
      RowComparisonRules rules) {
    this.program = program;
    this.assumptions = assumptions;
    this.rules = rules;
    this.twinSpellings = hasTwinSpellings(schema.sample());
  }

  /** Of 'gift' and 'GIFT', DISTINCT and GROUP BY show whichever they meet first. */
  private static boolean hasTwinSpellings(Dataset sample) {
    Map<Object, DatasetValue> first = new HashMap<>();
    return sample.allRows().stream()
        .flatMap(Arrays::stream)
        .filter(value -> value.stored() instanceof String)
        .anyMatch(value -> !first.computeIfAbsent(value.key(), key -> value).equals(value));
  }

  public SqlScript script() {
    return program.script();
  }

  public RowComparisonRules rules() {
    return rules;
  }

  DataAssumptions assumptions() {
    return assumptions;
  }

  /** Null for data that the exercise rules out, or on which the solution fails or meets a tie. */
  public @Nullable SolvedDataset tryOn(Dataset data) {
    if (!assumptions.holdOn(data)) {
      return null;
    }
    SqlOutcome outcome = program.run(data);
    return outcome.error() == null && !outcome.tied() ? new SolvedDataset(data, outcome) : null;
  }

  /** Whether the outcome is the same however the rows are stored. */
  public boolean isDetermined(SolvedDataset trial) {
    return isDetermined(trial, Integer.MAX_VALUE);
  }

  boolean isDetermined(SolvedDataset trial, int reorderings) {
    if (!heedsRowOrder(script(), trial.data().schema())) {
      return true;
    }
    OutcomeComparer comparer =
        new OutcomeComparer(new RowComparisonRules(false, false, true, rules.arbitraryIds()));
    return trial
        .data()
        .reorderings()
        .limit(reorderings)
        .map(program::run)
        .allMatch(
            other ->
                other.error() == null
                    && comparer.compare(trial.data(), trial.expected(), other).isEmpty());
  }

  /** Empty tables show some mistakes too, but explain none. */
  boolean readsRowsOf(Dataset data) {
    return script().find(TableName.class).stream()
        .flatMap(name -> Stream.ofNullable(data.schema().relation(name.name())))
        .anyMatch(relation -> !data.rows(relation).isEmpty());
  }

  boolean heedsRowOrder(SqlScript script, Schema schema) {
    return script.mayDependOnRowOrder()
        || twinSpellings
        || schema.catalog().relations().size() > schema.relations().size();
  }
}
