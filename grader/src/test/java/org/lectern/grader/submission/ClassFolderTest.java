package org.lectern.grader.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.TestCourse;
import org.lectern.grader.Zips;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.kind.registry.Kinds;

class ClassFolderTest {
  private static final List<String> DUE = List.of("tall", "numbers/twice");

  @TempDir Path course;
  @TempDir Path work;

  @BeforeEach
  void writeCourse() {
    new TestCourse(course).withSql().withJava();
  }

  /**
   * For each learner: the name, the id, a late mark, and the text of each answer that would be
   * graded.
   */
  private List<String> read(Path path) throws IOException {
    List<String> learners = new ArrayList<>();
    for (var each :
        ClassFolder.read(path, new CourseFolder(course, Kinds.ALL), DUE, false)
            .submissions()
            .entrySet()) {
      StringBuilder line =
          new StringBuilder(
              each.getKey().name()
                  + "/"
                  + each.getKey().id()
                  + (each.getKey().late() ? "/late" : ""));
      for (String id : DUE) {
        for (Submission part : each.getValue().answering(id).values()) {
          line.append(' ').append(Files.readString(part.files().get(id).get(0)));
        }
      }
      learners.add(line.toString());
    }
    return learners;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vargaines_41_900_tall.sql                                            | vargaines/41
          vargainés_LATE_41_900_tall-2.sql                                     | vargainés/41/late
          LATE_anon_aB3dE_900_Tall.sql                                         | /anon_aB3dE/late
          submissions/vargaines_41_900_tall-1-1.sql                            | vargaines/41
          Ines Varga_1006_assignsubmission_file/week 1/tall.sql                | Ines Varga/1006
          Ines Varga_1006_assignsubmission_file_/tall.sql                      | Ines Varga/1006
          Ines Varga_1006_assignsubmission_file_tall.sql                       | Ines Varga/1006
          5541-9020 - Ines Varga-Li - Sep 5, 2026 1105 AM - tall.sql           | Ines Varga-Li/5541
          5541-9020 - Ines Varga - 5 September 2026 2305/tall.sql              | Ines Varga/5541
          Week_1_iv12_attempt_2026-09-05-11-05-00_tall.sql                     | iv12/iv12
          """)
  void eachLmsNamesItsLearnerZippedOrNot(String path, String learner) throws IOException {
    new TestCourse(work).file("open/" + path, "A").bytes("all.zip", Zips.of(Map.of(path, "A")));

    assertThat(read(work.resolve("open"))).containsExactly(learner + " A");
    assertThat(read(work.resolve("all.zip"))).containsExactly(learner + " A");
  }

  @Test
  void theNewestAnswerToEachExerciseCounts() throws IOException {
    String ines = "5541-9020 - Ines Varga - ";
    new TestCourse(work)
        .file("index.html", "")
        .file(ines + "Sep 30, 2026 900 PM - tall.sql", "old")
        .file(ines + "Sep 30, 2026 900 PM - twice.jsh", "only")
        .file(ines + "Oct 1, 2026 1205 AM - tall.sql", "old")
        .bytes(ines + "Oct 1, 2026 905 AM - work.zip", Zips.of(Map.of("hw/tall.sql", "new")))
        .file("5542-9020 - Ines Varga - Oct 1, 2026 905 AM - tall.sql", "namesake");

    assertThat(read(work)).containsExactly("Ines Varga/5541 new only", "Ines Varga/5542 namesake");
  }

  @Test
  void timesThatCannotBeOrderedAreRefused() {
    new TestCourse(work)
        .file("1-2 - Ines - 01-02-2026 0900 - tall.sql", "a")
        .file("1-2 - Ines - 02-01-2026 0900 - tall.sql", "b");

    assertThatThrownBy(() -> read(work)).hasMessageContaining("does not tell which is the newest");
  }

  @Test
  void blackboardsReceiptGivesTheNameAndTheFilesOwnName() throws IOException {
    String start = "Week 1_i_varga_attempt_2026-09-05-11-05-00";
    new TestCourse(work)
        .file(
            start + ".txt",
            "Name: Ines Varga (i_varga)\r\n\r\nFiles:\r\n\tOriginal filename: tall.sql\r\n\tFilename: "
                + start
                + "_t.sql\r\n")
        .file(start + "_t.sql", "A");

    assertThat(read(work)).containsExactly("Ines Varga/i_varga A");
  }
}
