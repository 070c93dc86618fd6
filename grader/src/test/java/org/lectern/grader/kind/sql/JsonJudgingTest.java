package org.lectern.grader.kind.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.verdict.Status;

/** Each wrong answer here is right on the sample. */
class JsonJudgingTest {
  private static final String SHOP =
      """
      CREATE TABLE kites (id INT PRIMARY KEY, at POINT NOT NULL, spec JSON NOT NULL);
      INSERT INTO kites VALUES
        (1, POINT(1, 2), '{"make": "Gull", "span": 140, "folds": true, "tags": ["red", "stunt"], "parts": [{"name": "tail", "grams": 30}]}'),
        (2, POINT(3, 4), '{"make": "Tern", "span": 60, "folds": false, "tags": ["blue"], "parts": [{"name": "rod", "grams": 5}]}');
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      spec->'$.span' >= 100                          | JSON_VALUE(spec, '$.span' RETURNING SIGNED) > 99 | spec->'$.span' > 100
      spec->>'$.make' = 'Gull' AND spec->'$.span' > 90 | spec->>'$.span' > 90 AND spec->'$.make' = 'Gull' | spec->>'$.make' = 'Gull' AND spec->'$.span' >= 90
      JSON_CONTAINS(spec, '"red"', '$.tags')         | 'red' MEMBER OF (spec->'$.tags')                 | spec->>'$.tags[0]' = 'red'
      JSON_CONTAINS(spec->'$.tags', '"red"')         | JSON_OVERLAPS(spec->'$.tags', '["red"]')         | spec->'$.tags' LIKE '%red%'
      JSON_LENGTH(spec, '$.tags') >= 2               | JSON_LENGTH(spec->'$.tags') > 1                  | JSON_LENGTH(spec, '$.tags') = 2
      NOT spec->>'$.make' <=> 'Gull'                 | COALESCE(spec->>'$.make', '') <> 'Gull'          | spec->>'$.make' <> 'Gull'
      spec->'$.folds' = TRUE                         | spec->>'$.folds' = 'true'                        | spec->'$.span' > 100
      """)
  void documentsVaryWhereTheyAreRead(String solution, String right, String wrong) {
    String query = "SELECT id FROM kites WHERE ";
    Judge judge = exercise(SqlDialect.MYSQL, query + solution);
    Ferries.assertRight(judge, query + right);
    assertThat(judge.grade(query + wrong).status()).isEqualTo(Status.INCORRECT);
  }

  @ParameterizedTest
  @EnumSource(names = {"MYSQL", "MARIADB"})
  void aColumnOfJsonTableLeadsToItsPath(SqlDialect dialect) {
    String query =
        "SELECT id, ST_X(at), name FROM kites, JSON_TABLE(spec, '$.parts[*]' COLUMNS (name TEXT PATH '$.name', g INT PATH '$.grams')) AS p WHERE ";
    Judge judge = exercise(dialect, query + "g >= 20");
    Ferries.assertRight(judge, query + "g > 19");
    assertThat(judge.grade(query + "g > 20").counterexample().source()).contains("20");
  }

  @Test
  void aMissingKeyTellsSetFromReplace() {
    Judge judge = exercise(SqlDialect.MYSQL, "UPDATE kites SET spec = JSON_SET(spec, '$.span', 1)");
    Ferries.assertRight(judge, "UPDATE kites SET spec = JSON_MERGE_PATCH(spec, '{\"span\": 1}')");
    assertThat(judge.grade("UPDATE kites SET spec = JSON_REPLACE(spec, '$.span', 1)").status())
        .isEqualTo(Status.INCORRECT);
  }

  private static Judge exercise(SqlDialect dialect, String solution) {
    ExerciseFiles files =
        new ExerciseFiles(
            new DatabaseScripts("", SHOP, null, dialect),
            List.of(),
            Map.of(),
            Map.of(),
            ProjectFiles.NONE);
    return new SqlKind()
        .start()
        .prepare(
            new Exercise(
                "test",
                Kinds.named("sql"),
                WrittenOptions.NONE.readBy(Kinds.named("sql")),
                solution,
                files,
                List.of(),
                17));
  }
}
