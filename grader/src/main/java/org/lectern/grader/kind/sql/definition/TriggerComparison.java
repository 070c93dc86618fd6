package org.lectern.grader.kind.sql.definition;

import static org.lectern.grader.kind.sql.definition.DefinitionDifference.first;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.clue.ClueReader;
import org.lectern.grader.kind.sql.compare.OutcomeComparer;
import org.lectern.grader.kind.sql.compare.RowComparisonRules;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetShrinker;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.feedback.DatasetEvidence;
import org.lectern.grader.kind.sql.generate.DatasetGenerator;
import org.lectern.grader.kind.sql.run.ScratchDatabase;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.FailingDataset;
import org.lectern.grader.kind.sql.search.SolvedDataset;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.catalog.SchemaObject.Trigger;
import org.lectern.grader.verdict.Counterexample;

/**
 * Sets off the solution's triggers and the answer's with the same writes, and compares the tables.
 */
final class TriggerComparison {
  private static final int DATASETS = 24;
  private static final int CANDIDATES = 150;

  private final ScratchDatabase expected;
  private final ScratchDatabase actual;
  private final Schema schema;
  private final Predicate<Dataset> allowed;

  /**
   * Whether the tables are the sample's, so that a counterexample can be loaded before the answer.
   */
  private final boolean sampleTables;

  private final RowComparisonRules rules;

  private TriggerComparison(
      ScratchDatabase expected, ScratchDatabase actual, Schema before, Predicate<Dataset> assumed) {
    this.expected = expected;
    this.actual = actual;
    sampleTables = before.catalog().tables().equals(expected.session().catalog().tables());
    schema = sampleTables ? before : new Schema(expected.session());
    allowed = sampleTables ? assumed : data -> true;
    // The order in which a statement fires a trigger for its rows is left open.
    Map<String, String> ids = new HashMap<>();
    SchemaObject.only(SchemaObject.Identity.class, schema.objects())
        .forEach(identity -> ids.put(identity.table().name(), identity.column()));
    rules = new RowComparisonRules(false, true, false, ids);
  }

  /**
   * The first write after which the two differ.
   *
   * @param assumed whether a dataset of the sample's schema meets the exercise's assumptions
   */
  static Optional<DefinitionDifference> compare(
      ScratchDatabase expected, ScratchDatabase actual, Schema before, Predicate<Dataset> assumed) {
    List<Trigger> wanted = SchemaObject.only(Trigger.class, expected.session().objects());
    List<Trigger> given = SchemaObject.only(Trigger.class, actual.session().objects());
    List<Trigger> differing =
        Stream.concat(without(wanted, given), without(given, wanted)).toList();
    if (differing.isEmpty()) {
      return Optional.empty();
    }
    TriggerComparison comparison = new TriggerComparison(expected, actual, before, assumed);
    return first(comparison.schema.tables(), table -> comparison.compare(table, differing));
  }

  private static Stream<Trigger> without(List<Trigger> all, List<Trigger> others) {
    return all.stream()
        .filter(
            one -> others.stream().noneMatch(other -> other.definition().equals(one.definition())));
  }

  private Optional<DefinitionDifference> compare(TableShape table, List<Trigger> triggers) {
    List<Trigger> own =
        triggers.stream().filter(trigger -> trigger.table().name().equals(table.name())).toList();
    if (own.isEmpty()) {
      return Optional.empty();
    }
    Set<Clue> clues = ClueReader.read(schema, own.stream().map(Trigger::definition).toList());
    DatasetGenerator generator = new DatasetGenerator(schema, clues, Set.of(), 1);
    List<Dataset> datasets =
        Stream.generate(generator::next)
            .limit(CANDIDATES)
            .filter(data -> !data.rows(table).isEmpty() && allowed.test(data))
            .limit(DATASETS)
            .toList();
    TriggerWrites writes = new TriggerWrites(schema, table, datasets, clues);
    List<TriggerWrites.Trial> trials =
        own.stream()
            .map(Trigger::event)
            .distinct()
            .flatMap(event -> writes.of(event).stream())
            .toList();
    Map<String, SqlScript> scripts = new HashMap<>();
    return first(
        trials,
        trial -> {
          SqlScript write =
              scripts.computeIfAbsent(trial.sql(), sql -> new SqlScript(schema.dialect(), sql));
          return attempt(trial.data(), write)
              .flatMap(found -> attempt(shrunk(trial.data(), write), write));
        });
  }

  private Dataset shrunk(Dataset data, SqlScript write) {
    return DatasetShrinker.smallest(
        data,
        fewer -> fewer.size() > 0 && allowed.test(fewer) && attempt(fewer, write).isPresent());
  }

  /**
   * Whether the write leaves a row that breaks a CHECK. Some triggers make Derby 10.16 skip the
   * checks of an UPDATE, and an answer must not be judged by that fault.
   */
  private boolean breaksCheck(ScratchDatabase database, Dataset data, SqlScript write) {
    StringBuilder script = new StringBuilder(write.source().replaceFirst(";$", ""));
    for (TableShape table : schema.tables()) {
      String name = schema.dialect().table(table.definition());
      table
          .definition()
          .enforcedChecks()
          .forEach(
              check ->
                  script.append(
                      ";\nSELECT 1 FROM %s WHERE NOT (%s)"
                          .formatted(name, check.condition().span().text())));
    }
    SqlOutcome outcome = database.tryOn(data, new SqlScript(schema.dialect(), script.toString()));
    return outcome.results().stream().anyMatch(rows -> rows.size() > 0);
  }

  private Optional<DefinitionDifference> attempt(Dataset data, SqlScript write) {
    SqlOutcome should = expected.tryOn(data, write);
    SqlOutcome does = actual.tryOn(data, write);
    List<RowMismatch> mismatches = List.of();
    String effect;
    if (should.tied() || (should.error() != null && does.error() != null)) {
      return Optional.empty();
    } else if ((should.error() != null && breaksCheck(actual, data, write))
        || (does.error() != null && breaksCheck(expected, data, write))) {
      return Optional.empty();
    } else if (should.error() != null) {
      effect = "succeeds, and it should be refused";
    } else if (does.error() != null) {
      effect = "ends in an error";
    } else {
      mismatches = new OutcomeComparer(rules).compare(data, should, does);
      if (mismatches.isEmpty()) {
        return Optional.empty();
      }
      effect = "leaves the wrong rows in " + mismatches.get(0).expected().name();
    }
    Counterexample evidence =
        DatasetEvidence.of(
            new FailingDataset(
                new SolvedDataset(data, should), does, mismatches, FailingDataset.Strength.FIRM));
    return Optional.of(
        new DefinitionDifference(
            "Your answer runs. But then the statement %s %s%s:"
                .formatted(
                    write.source().replaceFirst(";$", ""),
                    effect,
                    data.size() == 0 ? ", when every table is empty" : ", on this data"),
            sampleTables
                ? evidence
                : new Counterexample("", evidence.text(), evidence.data(), evidence.differences()),
            "Check when your trigger fires, for which rows, and what it does then."));
  }
}
