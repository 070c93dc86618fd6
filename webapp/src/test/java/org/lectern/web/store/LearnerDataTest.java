package org.lectern.web.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.course.Course;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.TestCourse;
import org.lectern.web.TestStore;
import org.lectern.web.http.Secret;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Extension;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.ScoreOverride;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;

class LearnerDataTest {
  private static final Instant NOW = Instant.parse("2027-03-01T09:00:00Z");
  private static Store store;

  @BeforeAll
  static void open(@TempDir Path folder) {
    store = Store.open(TestStore.in(folder), Clock.fixed(NOW, ZoneOffset.UTC));
  }

  @AfterAll
  static void close() {
    store.close();
  }

  private static Account account(Role role) {
    return store.accounts().add(Secret.create() + "@example.edu", "Ines", role, "none");
  }

  @Test
  void everyTableThatNamesALearnerIsListedAndGoesWithThem() throws SQLException {
    Set<String> naming = new TreeSet<>();
    Set<String> cascading = new TreeSet<>();
    try (Handle handle = store.jdbi().open()) {
      Connection connection = handle.getConnection();
      DatabaseMetaData schema = connection.getMetaData();
      Function<String, String> spelt =
          schema.storesUpperCaseIdentifiers()
              ? name -> name.toUpperCase(Locale.ROOT)
              : name -> name;
      try (ResultSet columns =
          schema.getColumns(null, connection.getSchema(), "%", spelt.apply("learner_id"))) {
        while (columns.next()) {
          naming.add(columns.getString("TABLE_NAME").toLowerCase(Locale.ROOT));
        }
      }
      try (ResultSet keys =
          schema.getExportedKeys(null, connection.getSchema(), spelt.apply("learners"))) {
        while (keys.next()) {
          assertThat(keys.getString("FKCOLUMN_NAME")).isEqualToIgnoringCase("learner_id");
          assertThat(keys.getInt("DELETE_RULE")).isEqualTo(DatabaseMetaData.importedKeyCascade);
          cascading.add(keys.getString("FKTABLE_NAME").toLowerCase(Locale.ROOT));
        }
      }
    }

    assertThat(naming).as("tables whose learner_id cascades").isEqualTo(cascading);
    assertThat(PersonalDataTable.ALL)
        .as("Add a new table to PersonalDataTable.ALL")
        .extracting(PersonalDataTable::table)
        .containsExactlyInAnyOrderElementsOf(naming);
  }

  @Test
  void whereGuestAndAccountBothHaveARowTheAccountsStands() {
    long account = account(Role.LEARNER).id();
    long guest = store.learners().addGuest("library");
    store.hints().showNext(account, TestCourse.exercise("both"), 3);
    store.hints().showNext(account, TestCourse.exercise("both"), 3);
    store.hints().showNext(guest, TestCourse.exercise("both"), 3);
    store.hints().showNext(guest, TestCourse.exercise("guest's"), 3);
    store.learners().bookmark(account, Course.DEFAULT_KEY, "older");
    store.learners().bookmark(guest, Course.DEFAULT_KEY, "joins");

    store.learnerData().move(guest, account);

    assertThat(store.hints().shown(account, TestCourse.exercise("both"))).isEqualTo(2);
    assertThat(store.hints().shown(account, TestCourse.exercise("guest's"))).isEqualTo(1);
    assertThat(store.learners().lastLesson(account, Course.DEFAULT_KEY)).contains("joins");
    assertThat(store.learners().bySession("library")).isEmpty();
  }

  private static Assignment assign(Classroom room, Item item) {
    return store
        .teaching()
        .assignments()
        .add(
            room,
            "Joins",
            new AssignmentTerms(room.zone(), NOW, NOW.plusSeconds(3600), 0, 0, 0, 0, null),
            List.of(new AssignedTask(item, new Points(100), "")));
  }

  private static long answer(long learner, Item item) {
    long id = store.answers().add(learner, item, "SELECT " + "1".repeat(40_000)).id();
    store.answers().record(id, Verdict.of(Status.CORRECT, ""));
    return id;
  }

  @Test
  void eachClassKeepsItsOwnRecordOfADeletedLearnerAndNothingElseStays() {
    ClassStore teaching = store.teaching();
    LearnerData data = store.learnerData();
    long instructor = account(Role.INSTRUCTOR).id();
    Account learner = account(Role.LEARNER);
    Item item = TestCourse.exercise("joins");
    List<Classroom> rooms =
        Stream.of("A", "B", "C")
            .map(name -> teaching.classes().add(name, ZoneOffset.UTC, instructor))
            .toList();
    rooms.forEach(room -> teaching.members().join(room.id(), learner.id()));
    Assignment work = assign(rooms.get(0), item);
    assign(rooms.get(1), item);
    teaching
        .assignments()
        .mark(work, learner.id(), item, new ScoreOverride(Points.ZERO, "See me."));
    teaching.assignments().extend(work, learner.id(), new Extension(null, 1));
    answer(learner.id(), item);
    long practice = answer(learner.id(), TestCourse.exercise("practice"));
    store.hints().showNext(learner.id(), item, 3);

    data.delete(learner.id());

    Gradebook.Row first = teaching.gradebooks().of(rooms.get(0)).rows().get(0);
    Gradebook.Row second = teaching.gradebooks().of(rooms.get(1)).rows().get(0);
    assertThat(first.learner().email()).isEqualTo(learner.email());
    assertThat(first.results().get(0).scores().get(0).mark().comment()).isEqualTo("See me.");
    assertThat(first.results().get(0).extension()).isEqualTo(new Extension(null, 1));
    assertThat(second.points()).hasToString("1");
    Answer copy = store.answers().find(data.answers(second.learner().id()).get(0)).orElseThrow();
    assertThat(copy.body()).hasSize(40_007);
    assertThat(copy.verdict().status()).isEqualTo(Status.CORRECT);
    assertThat(teaching.gradebooks().of(rooms.get(2)).rows()).isEmpty();
    assertThat(store.answers().find(practice)).isEmpty();
    assertThat(store.hints().shown(first.learner().id(), item)).isZero();
    assertThat(store.accounts().byEmail(learner.email())).isEmpty();

    long back = account(Role.LEARNER).id();
    teaching.records().give(first.learner().id(), back);
    assertThat(teaching.classes().of(back)).hasSize(1);
    teaching.records().give(second.learner().id(), back);
    List<Long> answers = data.answers(back);
    assertThat(answers).hasSize(1);

    data.delete(back);
    long record = teaching.gradebooks().of(rooms.get(0)).rows().get(0).learner().id();
    teaching.classes().delete(rooms.get(0).id());
    assertThat(data.answers(record)).isEmpty();
    assertThat(teaching.gradebooks().of(rooms.get(1)).rows().get(0).points()).hasToString("1");
    assertThat(data.delete(instructor)).isFalse();
    assertThat(store.accounts().find(instructor)).isPresent();
  }
}
