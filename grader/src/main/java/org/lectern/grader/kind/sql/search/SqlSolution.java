package org.lectern.grader.kind.sql.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.JoinReader;
import org.lectern.grader.kind.sql.clue.TableUse;
import org.lectern.grader.kind.sql.compare.OutcomeComparer;
import org.lectern.grader.kind.sql.compare.RowComparisonRules;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.run.PreparedScript;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.syntax.TableName;

/** Runs the solution, and tells on which datasets it has just one right outcome. */
public final class SqlSolution {
  private final PreparedScript prepared;
  private final DataAssumptions assumptions;
  private final RowComparisonRules rules;
  private final List<TableShape> read;
  private final boolean hasEqualTexts;
  private @Nullable Boolean determinedOnSample;

  public SqlSolution(
      PreparedScript prepared,
      Schema schema,
      DataAssumptions assumptions,
      RowComparisonRules rules) {
    this.prepared = prepared;
    this.assumptions = assumptions;
    this.rules = rules;
    this.read =
        new JoinReader(schema, prepared.script().statements())
            .uses().stream().map(TableUse::table).toList();
    this.hasEqualTexts = hasEqualTexts(schema.sample());
  }

  /** Finds texts such as 'gift' and 'GIFT', of which GROUP BY shows whichever comes first. */
  private static boolean hasEqualTexts(Dataset sample) {
    Map<Object, DatasetValue> first = new HashMap<>();
    return sample.allRows().stream()
        .flatMap(Arrays::stream)
        .filter(value -> value.stored() instanceof String)
        .anyMatch(value -> !first.computeIfAbsent(value.key(), key -> value).equals(value));
  }

  public SqlScript script() {
    return prepared.script();
  }

  public RowComparisonRules rules() {
    return rules;
  }

  DataAssumptions assumptions() {
    return assumptions;
  }

  /** The data without the rows that break an assumption, or null if that is not enough. */
  public @Nullable Dataset admitted(Dataset data) {
    Dataset repaired = assumptions.repair(data);
    return assumptions.holdOn(repaired) ? repaired : null;
  }

  /** Null for data that the exercise rules out, or on which the solution fails or meets a tie. */
  public @Nullable SolvedDataset tryOn(Dataset data) {
    if (!assumptions.holdOn(data)) {
      return null;
    }
    SqlOutcome outcome = prepared.run(data);
    return outcome.error() == null && !outcome.tied() ? new SolvedDataset(data, outcome) : null;
  }

  /** Whether the outcome is the same however the rows are stored. */
  public boolean isDetermined(SolvedDataset solved) {
    if (solved.data() != solved.data().schema().sample()) {
      return isDetermined(solved, Integer.MAX_VALUE);
    }
    if (determinedOnSample == null) {
      determinedOnSample = isDetermined(solved, Integer.MAX_VALUE);
    }
    return determinedOnSample;
  }

  boolean isDetermined(SolvedDataset solved, int reorderings) {
    if (!dependsOnRowOrder(script(), solved.data().schema())) {
      return true;
    }
    OutcomeComparer comparer =
        new OutcomeComparer(new RowComparisonRules(false, false, true, rules.arbitraryIds()));
    return solved
        .data()
        .reorderings()
        .limit(reorderings)
        .map(prepared::run)
        .allMatch(
            other ->
                other.error() == null
                    && comparer.compare(solved.data(), solved.expected(), other).isEmpty());
  }

  /** Whether a table that the solution reads has rows. Empty tables explain a mistake badly. */
  boolean readsRowsOf(Dataset data) {
    return read.stream().anyMatch(table -> !data.rows(table).isEmpty());
  }

  boolean dependsOnRowOrder(SqlScript script, Schema schema) {
    return script.mayDependOnRowOrder()
        || hasEqualTexts
        || script.find(TableName.class).stream().anyMatch(name -> schema.view(name.name()) != null);
  }
}
