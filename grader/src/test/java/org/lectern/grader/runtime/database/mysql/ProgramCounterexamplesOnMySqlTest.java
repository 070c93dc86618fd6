package org.lectern.grader.runtime.database.mysql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.kind.sql.SqlKind;
import org.lectern.grader.kind.sql.program.ProgramScripts;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;

/** A learner must be able to see a stored program's counterexample on a real server. */
@Tag("slow")
class ProgramCounterexamplesOnMySqlTest {
  @Test
  void theSolutionAndAWrongAnswerDifferThere() throws IOException, InterruptedException {
    RealServer server = RealServer.of(ServerVariant.MYSQL);
    Course course = new CourseFolder(Path.of(".."), Kinds.ALL).course();
    for (String id :
        List.of(
            "cursor-over-prices",
            "function-that-reads",
            "signal-an-error",
            "trigger-that-refuses",
            "triggers-that-keep-a-total")) {
      Exercise exercise = course.exercises().get("programs-in-the-database/" + id).exercise();
      String wrong = exercise.wrongAnswers().get(0).code();
      String source =
          new SqlKind().start().prepare(exercise).grade(wrong).counterexample().source();
      String[] parts = source.split(ProgramScripts.ANSWER_HERE, -1);
      List<List<String>> outcomes = new ArrayList<>();
      for (String programs : List.of(exercise.solution(), wrong)) {
        String load =
            "DROP DATABASE IF EXISTS cinema; CREATE DATABASE cinema; USE cinema;\n"
                + exercise.database().schema()
                + parts[0];
        List<List<String>> real = server.run(List.of(load, programs, parts[1]));
        assertThat(real.subList(0, 2))
            .as(id)
            .allSatisfy(lines -> assertThat(lines).noneMatch(line -> line.startsWith("ERROR")));
        outcomes.add(real.get(2));
      }
      assertThat(outcomes.get(1)).as(source).isNotEqualTo(outcomes.get(0));
    }
  }
}
