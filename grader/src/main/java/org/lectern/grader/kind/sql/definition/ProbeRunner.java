package org.lectern.grader.kind.sql.definition;

import static org.lectern.grader.kind.sql.definition.DefinitionDifference.first;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.grader.kind.sql.compare.OutcomeComparer;
import org.lectern.grader.kind.sql.compare.RowComparisonRules;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetScript;
import org.lectern.grader.kind.sql.data.DatasetShrinker;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.feedback.DatasetEvidence;
import org.lectern.grader.kind.sql.run.ScratchDatabase;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.verdict.Counterexample;

/** Tries the same writes on the solution's tables and the answer's, both emptied first. */
final class ProbeRunner {
  private final ScratchDatabase expected;
  private final ScratchDatabase actual;
  private final Schema wanted;
  private final Schema given;

  private ProbeRunner(ScratchDatabase expected, ScratchDatabase actual) {
    this.expected = expected;
    this.actual = actual;
    this.wanted = new Schema(expected.session());
    this.given = new Schema(actual.session());
  }

  static Optional<DefinitionDifference> compare(
      ScratchDatabase expected, ScratchDatabase actual, List<TableDefinition> tables) {
    if (tables.isEmpty()) {
      return Optional.empty();
    }
    ProbeRunner runner = new ProbeRunner(expected, actual);
    return first(
        runner.wanted.tables(),
        table -> tables.contains(table.definition()) ? runner.compare(table) : Optional.empty());
  }

  private Optional<DefinitionDifference> compare(TableShape table) {
    TableShape other = given.table(table.name());
    return other == null
        ? Optional.empty()
        : ProbeRows.of(wanted, table).flatMap(rows -> compare(rows, other));
  }

  private Optional<DefinitionDifference> compare(ProbeRows probeRows, TableShape other) {
    Dataset parents = probeRows.parents();
    SqlScript setup = new SqlScript(wanted.dialect(), setup(parents));
    try (ScratchDatabase model = expected.emptiedCopy();
        ScratchDatabase answer = actual.emptiedCopy()) {
      boolean loaded = model.run(setup).error() == null && answer.run(setup).error() == null;
      return first(
          new ProbePlan(probeRows, given, other).probes(),
          probe ->
              loaded && agree(model, answer, parents, probe)
                  ? Optional.empty()
                  : confirmed(other.name(), parents, probe));
    }
  }

  /** The solution's triggers are no part of it, since the answer's may have other names. */
  private String setup(Dataset parents) {
    return DatasetScript.of(
        parents,
        wanted.objects().stream().filter(SchemaObject.Identity.class::isInstance).toList());
  }

  private boolean agree(
      ScratchDatabase model, ScratchDatabase answer, Dataset parents, Probe probe) {
    SqlScript script = new SqlScript(wanted.dialect(), probe.sql());
    SqlOutcome should = model.tryOnCopy(script);
    SqlOutcome does = answer.tryOnCopy(script);
    return should.error() != null || does.error() != null
        ? should.error() != null && does.error() != null
        : mismatches(parents, should, does).isEmpty();
  }

  private static List<RowMismatch> mismatches(Dataset before, SqlOutcome should, SqlOutcome does) {
    return new OutcomeComparer(new RowComparisonRules(false, true, false, Map.of()))
        .compare(before, should, does);
  }

  /** Runs a probe that found a difference in Derby, without the parents that it does not need. */
  private Optional<DefinitionDifference> confirmed(String table, Dataset parents, Probe probe) {
    List<String> errors = errors(parents, probe);
    Dataset needed =
        DatasetShrinker.smallest(parents, fewer -> errors(fewer, probe).equals(errors));
    return first(List.of(needed, parents), data -> attempt(table, setup(data), probe));
  }

  private List<String> errors(Dataset parents, Probe probe) {
    SqlScript script = new SqlScript(wanted.dialect(), setup(parents) + probe.sql());
    return Stream.of(expected, actual)
        .map(scratch -> scratch.tryOnEmptyTables(script).error())
        .map(error -> error == null ? "" : error.code())
        .toList();
  }

  private Optional<DefinitionDifference> attempt(String table, String setup, Probe probe) {
    String sql = (setup + "\n" + probe.sql()).strip();
    SqlScript script = new SqlScript(wanted.dialect(), sql);
    SqlOutcome should = expected.confirmOnEmptyTables(script);
    SqlOutcome does = actual.confirmOnEmptyTables(script);
    String works = "Your table " + table + " has the right columns, but ";
    String shown = sql.indent(2).stripTrailing();
    SqlError error = does.error();
    if (error != null) {
      return should.error() != null
          ? Optional.empty()
          : difference(
              works + "it refuses " + probe.subject() + ":",
              shown + "\n\n  ERROR " + error.code() + ": " + error.sentence(),
              probe);
    }
    if (should.error() != null) {
      return difference(
          works + "it accepts " + probe.subject() + ", which it should refuse:", shown, probe);
    }
    List<RowMismatch> mismatches = mismatches(wanted.empty(), should, does);
    return mismatches.isEmpty()
        ? Optional.empty()
        : difference(
            works + "the rows differ after " + probe.subject() + ":",
            shown + "\n\n" + DatasetEvidence.outcomes(mismatches.get(0)),
            probe);
  }

  /** The statements run after the answer, on empty tables, so the counterexample has no data. */
  private static Optional<DefinitionDifference> difference(
      String summary, String text, Probe probe) {
    return Optional.of(
        new DefinitionDifference(
            summary, new Counterexample("", text, List.of(), List.of()), probe.advice()));
  }
}
