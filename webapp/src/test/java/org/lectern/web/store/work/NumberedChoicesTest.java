package org.lectern.web.store.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.LongStream;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.TestCourse;
import org.lectern.web.TestStore;
import org.lectern.web.grading.GradingLimits;
import org.lectern.web.http.Secret;
import org.lectern.web.serve.Site;
import org.lectern.web.store.Store;
import org.lectern.web.store.backup.Backup;
import org.lectern.web.store.backup.Restore;
import org.lectern.web.store.database.StoreDatabase;
import org.lectern.web.store.database.StoreLocation;

/** Starts from a store of version 7, whose responses to choices are numbers. */
class NumberedChoicesTest {
  private static final String CARROT = "{right: Carrot, why: A root.}";
  private static final String PEA = "{wrong: Pea, why: In a pod.}";
  private static final String ROOT = question("root", "choice", CARROT, PEA);
  private static final String HERBS =
      question("herbs", "choices", "right: Sage", "right: Thyme", "wrong: Oak");
  private static final String LEGS = question("legs", "choice", "right: '1'", "wrong: '0'");
  private static final String FROST =
      "```question\n{id: frost, kind: number, ask: Hm, answer: 0}\n```\n";

  @TempDir Path folder;

  private static String question(String id, String kind, String... options) {
    return "```question\n{id: %s, kind: %s, ask: Hm, options: [%s]}\n```\n"
        .formatted(id, kind, String.join(", ", options));
  }

  private Path course(String... questions) throws IOException {
    Path course = Files.createTempDirectory(folder, "course");
    Path chapter = Files.createDirectories(course.resolve("lessons/garden"));
    Files.writeString(
        course.resolve("lessons/course.yml"),
        "title: Garden\nchapters:\n  - title: Garden\n    lessons: [garden/quiz.md]\n");
    Files.writeString(
        chapter.resolve("quiz.md"),
        "---\nid: quiz\ntitle: Quiz\n---\n" + String.join("\n", questions));
    return course;
  }

  private StoreLocation versionSeven() {
    StoreLocation location = TestStore.in(folder.resolve("seven"));
    try (StoreDatabase database = location.claim()) {
      database.migrations().target("7").load().migrate();
      database.jdbi().useTransaction(NumberedChoicesTest::fill);
    }
    return location;
  }

  private static void fill(Handle handle) {
    handle.execute("INSERT INTO learners (id, created_at, active_at) VALUES (1, 0, 0)");
    answer(handle, 1, "root", "['0']", Status.CORRECT, "A root.");
    answer(handle, 2, "root", "['1']", Status.INCORRECT, "In a pod.");
    answer(
        handle, 3, "herbs", "['2','0']", Status.INCORRECT, "Oak\n\n**No.** \n\nSage\n\n**Yes.** ");
    answer(handle, 4, "legs", "['0']", Status.CORRECT, "");
    answer(handle, 5, "frost", "['0']", Status.CORRECT, "");
    handle.execute("INSERT INTO classes (id, name, time_zone) VALUES (1, 'Plots', 'UTC')");
    handle.execute("INSERT INTO assignments VALUES (1, 1, 'Quiz', 0, 0, 0, 0, 0, NULL)");
    handle.execute(
        "INSERT INTO tasks VALUES (1, 'QUESTION', 'root', 1, 100, ?)",
        Secret.hash("item", "[false,[true,false]]"));
  }

  private static void answer(
      Handle handle, long id, String question, String body, Status status, String advice) {
    double score = status == Status.CORRECT ? 1 : 0;
    handle.execute(
        """
        INSERT INTO answers (id, learner_id, item_type, item_id, body, received_at, status, score)
        VALUES (?, 1, 'QUESTION', ?, ?, 0, ?, ?)""",
        id,
        question,
        body.replace('\'', '"'),
        status.word(),
        score);
    handle.execute(
        "INSERT INTO verdicts VALUES (?, 1, ?, 0)",
        id,
        Answer.JSON.toJson(new Verdict(status, score, "", null, advice, null, List.of())));
  }

  private static List<Answer> answers(Store store) {
    return LongStream.rangeClosed(1, 5)
        .mapToObj(id -> store.answers().find(id).orElseThrow())
        .toList();
  }

  private static List<String> responses(Store store) {
    return answers(store).stream().map(answer -> String.join("+", answer.response())).toList();
  }

  private static Site start(Path course, StoreLocation store) {
    return Site.open(Workshop.open(course), store, GradingLimits.STANDARD, null);
  }

  private static List<Status> regraded(Site site) {
    return answers(site.store()).stream()
        .map(answer -> site.grading().regrade(answer).join().status())
        .toList();
  }

  @Test
  void aRestoredBackupsResponsesKeepTheirVerdictsWhenTheOptionsAreReordered() throws IOException {
    Path backup = folder.resolve("backup.zip");
    StoreLocation store = TestStore.in(folder.resolve("restored"));
    Backup.write(versionSeven(), backup);
    Restore.read(backup, store);
    start(course(ROOT, HERBS, LEGS, FROST), store).close();

    Path reordered =
        course(
            question("root", "choice", PEA, CARROT),
            question("herbs", "choices", "wrong: Oak", "right: Thyme", "right: Sage"),
            question("legs", "choice", "wrong: '0'", "right: '1'"),
            FROST);
    try (Site site = start(reordered, store)) {
      assertThat(responses(site.store())).containsExactly("Carrot", "Pea", "Sage+Oak", "1", "0");
      assertThat(regraded(site))
          .containsExactly(
              Status.CORRECT, Status.INCORRECT, Status.INCORRECT, Status.CORRECT, Status.CORRECT);
      String fingerprint =
          site.store()
              .jdbi()
              .withHandle(
                  handle ->
                      handle.select("SELECT fingerprint FROM tasks").mapTo(String.class).one());
      assertThat(fingerprint)
          .isEqualTo(Fingerprint.of(site.workshop().course(), TestCourse.question("root")));
    }
  }

  @Test
  void optionsThatMovedBeforeTheUpgradeAreFoundByTheVerdictAndNeverGuessed() throws IOException {
    Course moved =
        new CourseFolder(
                course(
                    question("root", "choice", PEA, CARROT),
                    question("legs", "choice", "wrong: '0'", "right: '1'"),
                    FROST),
                Kinds.ALL)
            .course();
    Course withHerbsAgain =
        new CourseFolder(
                course(question("herbs", "choices", "wrong: Oak", "right: Sage", "right: Thyme")),
                Kinds.ALL)
            .course();
    try (Store store = Store.open(versionSeven(), Clock.systemUTC())) {
      store.upgradeResponses(moved);
      store.upgradeResponses(withHerbsAgain);

      assertThat(responses(store))
          .containsExactly("Carrot", "Pea", "Oak+Sage", "(option 1 of an earlier version)", "0");
    }
  }
}
