package org.lectern.grader.sql.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.syntax.TableName;
import org.lectern.grader.sql.compare.Comparer;
import org.lectern.grader.sql.compare.Rules;
import org.lectern.grader.sql.data.Dataset;
import org.lectern.grader.sql.data.Schema;
import org.lectern.grader.sql.data.Value;
import org.lectern.grader.sql.run.Outcome;
import org.lectern.grader.sql.run.Program;
import org.lectern.grader.sql.run.Script;

/** The solution, and the data on which it can be trusted to say what is right. */
public final class Solution {
  private final Program program;
  private final Assumptions assumptions;
  private final Rules rules;
  private final boolean twinSpellings;

  public Solution(Program program, Schema schema, Assumptions assumptions, Rules rules) {
    this.program = program;
    this.assumptions = assumptions;
    this.rules = rules;
    this.twinSpellings = hasTwinSpellings(schema.sample());
  }

  /** Of 'gift' and 'GIFT', DISTINCT and GROUP BY show whichever they meet first. */
  private static boolean hasTwinSpellings(Dataset sample) {
    Map<Object, Value> first = new HashMap<>();
    return sample.allRows().stream()
        .flatMap(Arrays::stream)
        .filter(value -> value.stored() instanceof String)
        .anyMatch(value -> !first.computeIfAbsent(value.key(), key -> value).equals(value));
  }

  public Script script() {
    return program.script();
  }

  public Rules rules() {
    return rules;
  }

  Assumptions assumptions() {
    return assumptions;
  }

  /** Null for data that the exercise rules out, or on which the solution fails or meets a tie. */
  public @Nullable Trial tryOn(Dataset data) {
    if (!assumptions.holdOn(data)) {
      return null;
    }
    Outcome outcome = program.run(data);
    return outcome.error() == null && !outcome.tied() ? new Trial(data, outcome) : null;
  }

  /** Whether the outcome is the same however the rows are stored. */
  public boolean isDetermined(Trial trial) {
    return isDetermined(trial, Integer.MAX_VALUE);
  }

  boolean isDetermined(Trial trial, int reorderings) {
    if (!heedsRowOrder(script(), trial.data().schema())) {
      return true;
    }
    Comparer comparer = new Comparer(new Rules(false, false, true, rules.arbitraryIds()));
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

  boolean heedsRowOrder(Script script, Schema schema) {
    return script.mayDependOnRowOrder()
        || twinSpellings
        || schema.catalog().relations().size() > schema.relations().size();
  }
}
