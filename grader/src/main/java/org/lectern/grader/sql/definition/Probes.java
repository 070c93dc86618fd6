package org.lectern.grader.sql.definition;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.sql.compare.Comparer;
import org.lectern.grader.sql.compare.Mismatch;
import org.lectern.grader.sql.compare.Rules;
import org.lectern.grader.sql.data.Dataset;
import org.lectern.grader.sql.data.Inserts;
import org.lectern.grader.sql.data.Schema;
import org.lectern.grader.sql.data.Shrinker;
import org.lectern.grader.sql.data.TableShape;
import org.lectern.grader.sql.feedback.Evidence;
import org.lectern.grader.sql.run.Bench;
import org.lectern.grader.sql.run.Outcome;
import org.lectern.grader.sql.run.Script;
import org.lectern.grader.verdict.Counterexample;

/** Tries the same writes on the solution's tables and the answer's, both emptied first. */
final class Probes {
  private final Bench expected;
  private final Bench actual;
  private final Schema wanted;
  private final Schema given;

  Probes(Bench expected, Bench actual) {
    this.expected = expected;
    this.actual = actual;
    this.wanted = expected.schema();
    this.given = actual.schema();
  }

  Optional<Flaw> compare(List<Table> tables) {
    return Definitions.first(
        wanted.relations(),
        relation -> {
          TableShape other = given.relation(relation.name());
          Optional<Specimens> specimens =
              other != null && tables.contains(relation.definition())
                  ? Specimens.of(wanted, relation)
                  : Optional.empty();
          return specimens.flatMap(found -> compare(found, Objects.requireNonNull(other)));
        });
  }

  private Optional<Flaw> compare(Specimens specimens, TableShape other) {
    String setup = Inserts.of(specimens.parents());
    return Definitions.first(
        new ProbePlan(specimens, given, other).probes(),
        probe ->
            attempt(other.name(), setup, probe)
                .map(flaw -> shrunk(flaw, other.name(), specimens.parents(), probe)));
  }

  /** Leaves out the parents that this probe does not need. */
  private Flaw shrunk(Flaw flaw, String table, Dataset parents, Probe probe) {
    List<Integer> errors = errors(parents, probe);
    Dataset needed = Shrinker.smallest(parents, fewer -> errors(fewer, probe).equals(errors));
    return attempt(table, Inserts.of(needed), probe).orElse(flaw);
  }

  private List<Integer> errors(Dataset parents, Probe probe) {
    Script script = new Script(Inserts.of(parents) + probe.sql());
    return Stream.of(expected, actual)
        .map(bench -> bench.tryOnEmptyTables(script).error())
        .map(error -> error == null ? 0 : error.number())
        .toList();
  }

  private Optional<Flaw> attempt(String table, String setup, Probe probe) {
    String sql = (setup + "\n" + probe.sql()).strip();
    Script script = new Script(sql);
    Outcome should = expected.tryOnEmptyTables(script);
    Outcome does = actual.tryOnEmptyTables(script);
    String works = "Your table " + table + " has the right columns, but ";
    String shown = sql.indent(2).stripTrailing();
    MySqlError error = does.error();
    if (error != null) {
      return should.error() != null
          ? Optional.empty()
          : flaw(
              works + "it refuses " + probe.subject() + ":",
              shown + "\n\n  ERROR " + error.number() + ": " + error.sentence(),
              probe);
    }
    if (should.error() != null) {
      return flaw(
          works + "it accepts " + probe.subject() + ", which it should refuse:", shown, probe);
    }
    List<Mismatch> mismatches =
        new Comparer(new Rules(false, true, false, Map.of())).compare(wanted.empty(), should, does);
    return mismatches.isEmpty()
        ? Optional.empty()
        : flaw(
            works + "the rows differ after " + probe.subject() + ":",
            shown + "\n\n" + Evidence.outcomes(mismatches.get(0)),
            probe);
  }

  /** The statements are meant for after the answer, so the data to start from is none. */
  private static Optional<Flaw> flaw(String summary, String text, Probe probe) {
    return Optional.of(
        new Flaw(summary, new Counterexample("", text, List.of(), List.of()), probe.advice()));
  }
}
