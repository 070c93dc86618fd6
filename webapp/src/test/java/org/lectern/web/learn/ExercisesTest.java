package org.lectern.web.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lectern.web.Guest;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.TestCourse;
import org.lectern.web.store.people.Role;

class ExercisesTest {
  private final Guest guest = new Guest(SharedSite.ADDRESS);

  @Test
  void anExampleRunsAsTheReaderChangedIt() {
    Guest.Reply reply =
        guest.post(
            "run", "example", "plants-1", "code", "SELECT height, 'NULL' FROM plants WHERE id = 3");

    assertThat(reply.texts("td")).containsExactly("NULL", "NULL");
    assertThat(reply.texts("td:first-child i, td:last-child:not(:has(i))")).hasSize(2);
  }

  @Test
  void aWrongQueryIsShownItsExtraRowAndCanBeRunOnThatData() {
    Guest.Reply reply = guest.submit(TestCourse.SQL, TestCourse.NEARLY_RIGHT_SQL);

    assertThat(reply.verdict()).isEqualTo("incorrect");
    assertThat(reply.texts(".grids:not(.pair) td")).contains("100");
    List<String> extra = reply.texts("tr.extra td:not(.mark)");
    assertThat(extra).hasSize(1);
    assertThat(reply.texts("tr.missing")).isEmpty();
    String data = reply.html().select("[data-rerun]").attr("data-rerun");
    assertThat(
            guest
                .post(
                    "run",
                    "exercise",
                    TestCourse.SQL,
                    "code",
                    TestCourse.NEARLY_RIGHT_SQL,
                    "input",
                    data)
                .texts("td"))
        .isEqualTo(extra);
  }

  @Test
  void aRowThatTheAnswerLacksIsMarkedMissing() {
    Guest.Reply reply = guest.submit(TestCourse.SQL, "SELECT name FROM plants WHERE height > 101");

    assertThat(reply.texts("tr.missing .mark")).containsExactly("missing");
  }

  @Test
  void aRightAnswerIsExplainedAndStaysSolvedAfterAWrongOne() {
    assertThat(guest.submit(TestCourse.SQL, TestCourse.RIGHT_SQL).texts(".explanation"))
        .singleElement()
        .asString()
        .contains("A metre itself");
    assertThat(guest.submit(TestCourse.SQL, TestCourse.NEARLY_RIGHT_SQL).response().body())
        .doesNotContain("SECRET");

    Guest.Reply page = guest.get("lessons/plants");
    assertThat(page.texts(".card.solved .card-title")).containsExactly("Tall plants");
    assertThat(page.texts(".card.solved textarea")).containsExactly(TestCourse.NEARLY_RIGHT_SQL);
  }

  @Test
  void aJavaAnswerIsShownEachTestAndItsPartialCredit() {
    Guest.Reply reply = guest.submit(TestCourse.JAVA, TestCourse.HALF_RIGHT_JAVA);

    assertThat(reply.texts(".credit")).containsExactly("50% credit");
    assertThat(reply.texts(".tests .passed")).containsExactly("Passed: Two becomes four");
    assertThat(reply.texts(".tests .failed"))
        .singleElement()
        .asString()
        .contains("Five becomes ten", "25");
  }

  @Test
  void aCompilerErrorComesWithItsLine() {
    Guest.Reply reply = guest.submit(TestCourse.JAVA, "int twice(int n) {\r\n  return 2 * m;\r\n}");

    assertThat(reply.verdict()).isEqualTo("invalid");
    assertThat(reply.html().select(".result").attr("data-line")).isEqualTo("2");
  }

  @Test
  void aProgramRunsOnTheInputThatTheLearnerGives() {
    Guest instructor = SignedIn.as(Role.INSTRUCTOR).browser();
    assertThat(instructor.get("exercises/garden/greet").html().select("textarea[name=input]"))
        .hasSize(1);

    Guest.Reply reply =
        instructor.post(
            "run",
            "exercise",
            "garden/greet",
            "code",
            "System.out.println(new Scanner(System.in).next());",
            "input",
            "Zoë");
    assertThat(reply.texts("pre")).containsExactly("Zoë");
  }

  @Test
  void hintsComeOneAtATimeAndStay() {
    assertThat(guest.post("hint", "exercise", TestCourse.SQL).texts(".prose"))
        .containsExactly("Filter the rows.");
    assertThat(guest.get("lessons/plants").texts(".hint .eyebrow")).containsExactly("Hint 1 of 2");

    guest.post("hint", "exercise", TestCourse.SQL);
    assertThat(guest.post("hint", "exercise", TestCourse.SQL).texts(".eyebrow"))
        .containsExactly("Hint 2 of 2");
    assertThat(guest.get("lessons/plants").texts("[data-action=hint]")).isEmpty();
  }

  @Test
  void whatALearnerTypesStaysTextWhereverItIsShown() {
    String markup = "</textarea></pre><img id=typed> \"é\" ${1+1} 😀";
    String query = "SELECT '" + markup + "' AS `<img id=typed>`";
    Guest.Reply rows = guest.post("run", "exercise", TestCourse.SQL, "code", query);

    List<Guest.Reply> others =
        List.of(
            guest.post(
                "run",
                "exercise",
                TestCourse.JAVA,
                "code",
                "System.out.println(\"</pre><img id=typed>\");"),
            guest.submit(
                TestCourse.JAVA, "int twice(int n) { throw new Error(\"</pre><img id=typed>\"); }"),
            guest.submit(TestCourse.SQL, "SELECT `<img id=typed>` FROM plants"),
            guest.submit(TestCourse.SQL, query),
            guest.submit("<img id=typed>", ""),
            guest.get("lessons/plants"));

    assertThat(rows.texts("th, td")).containsExactly("<img id=typed>", markup);
    assertThat(others)
        .allSatisfy(
            reply -> {
              assertThat(reply.html().select("#typed")).isEmpty();
              assertThat(reply.response().body()).contains("&lt;img id=typed");
            });
  }
}
