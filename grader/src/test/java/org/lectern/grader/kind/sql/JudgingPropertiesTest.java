package org.lectern.grader.kind.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.lectern.grader.kind.sql.Ferries.assertRight;
import static org.lectern.grader.kind.sql.Ferries.exercise;

import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.sql.clue.ClueReader;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetScript;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.generate.DatasetGenerator;
import org.lectern.grader.runtime.database.mysql.MySqlEngine;
import org.lectern.grader.runtime.database.mysql.MySqlSession;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

class JudgingPropertiesTest {
  private static final String JOINED = " FROM boats b %s trips t ON t.boat_id = b.id WHERE %s";

  @Provide
  Arbitrary<String> queries() {
    Arbitrary<String> conditions =
        Arbitraries.integers()
            .between(1, 90)
            .flatMap(
                number ->
                    Arbitraries.of(
                            "seats > %d",
                            "fare <= %d", "booked - aboard < %d", "seats <> %d OR name LIKE '%%n'")
                        .map(condition -> condition.formatted(number)));
    return Combinators.combine(
            Arbitraries.of(
                "SELECT name, day" + JOINED,
                "SELECT DISTINCT drive, fare" + JOINED + " ORDER BY fare DESC",
                "SELECT name, COUNT(day)" + JOINED + " GROUP BY b.id HAVING COUNT(*) >= 2",
                "SELECT drive, aboard" + JOINED + " GROUP BY drive",
                "SELECT name, seats" + JOINED + " ORDER BY seats LIMIT 2"),
            Arbitraries.of("JOIN", "LEFT JOIN"),
            conditions)
        .as((query, join, condition) -> query.formatted(join, condition));
  }

  @Property(tries = 60, seed = "1")
  void generatedDataObeysItsSchema(@ForAll("queries") String query, @ForAll long seed) {
    Schema schema = Ferries.database().schema();
    DatasetGenerator generator =
        new DatasetGenerator(
            schema,
            ClueReader.read(schema, MySqlEngine.MARIADB.dialect().parse(query)),
            Set.of(),
            seed);
    for (Dataset data : List.of(generator.next(), generator.vary(schema.sample()))) {
      // The engine checks every constraint on its own, as it does for a learner's INSERT.
      MySqlSession session = MySqlSession.inMemory(ServerVariant.MARIADB, "sample");
      session.run(Ferries.SCHEMA + DatasetScript.of(data));
      assertEquals(data.size(), new Schema(session).sample().size());
    }
  }

  @Property(tries = 20, seed = "2")
  void aSolutionPassesAgainstItself(@ForAll("queries") String solution) {
    assertRight(exercise(solution), solution);
  }

  @Property(tries = 25, seed = "3")
  void aShrunkCounterexampleStillDiffers(
      @ForAll("queries") String solution, @ForAll("queries") String answer) {
    Judge judge = exercise(solution, "order", "any");
    Verdict verdict = judge.grade(answer);
    Assume.that(verdict.status() == Status.INCORRECT);
    String data = verdict.counterexample().source();
    assertNotEquals(bag(judge.run(solution, data)), bag(judge.run(answer, data)));
  }

  @Property(tries = 12, seed = "4")
  void theSameAnswerAlwaysGetsTheSameVerdict(
      @ForAll("queries") String solution,
      @ForAll("queries") String answer,
      @ForAll("queries") String earlier) {
    Judge used = exercise(solution);
    used.grade(earlier);
    assertEquals(exercise(solution).grade(answer), used.grade(answer));
  }

  private static List<String> bag(Output output) {
    assertNull(output.failure());
    return output.results().get(0).rows().stream().map(String::valueOf).sorted().toList();
  }
}
