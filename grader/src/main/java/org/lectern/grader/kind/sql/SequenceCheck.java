package org.lectern.grader.kind.sql;

import java.util.List;
import java.util.Optional;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.definition.DefinitionDifference;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.catalog.SchemaObject.Sequence;

/**
 * Finds an answer that types a number which the solution takes from one of the sample's sequences.
 */
final class SequenceCheck {
  private SequenceCheck() {}

  /** Such an answer leaves the right rows, but the sequence will give the same number again. */
  static Optional<DefinitionDifference> compare(PreparedSqlExercise task, SqlScript answer) {
    SqlScript solution = task.solution().script();
    for (Sequence sequence :
        SchemaObject.only(Sequence.class, task.database().schema().objects())) {
      if (sequence.cycles() || SqlConstruct.named("next value").in(solution) == null) {
        continue;
      }
      Optional<Long> expected = nextAfter(task, solution, sequence);
      Optional<Long> actual = nextAfter(task, answer, sequence);
      if (expected.isPresent()
          && actual.isPresent()
          && expected.get().compareTo(actual.get()) == Long.signum(sequence.increment())) {
        return DefinitionDifference.saying(
            "Your rows are right, but afterwards the sequence %s gives %s, where %s is expected."
                .formatted(sequence.name(), actual.get(), expected.get()),
            "A number that you type does not move the sequence. Take each one with NEXT VALUE FOR.");
      }
    }
    return Optional.empty();
  }

  /** Empty if the script drops the sequence, or uses it up. */
  private static Optional<Long> nextAfter(
      PreparedSqlExercise task, SqlScript script, Sequence sequence) {
    Schema schema = task.database().schema();
    String probe =
        "%s\n;VALUES NEXT VALUE FOR %s.%s"
            .formatted(
                script.source(),
                schema.dialect().name(sequence.database()),
                schema.dialect().name(sequence.name()));
    List<ResultRows> results =
        task.database().runStored(task.database().parse(probe), schema.sample()).results();
    return results.isEmpty()
        ? Optional.empty()
        : Optional.of(Long.valueOf(results.get(results.size() - 1).rows().get(0)[0].shown()));
  }
}
