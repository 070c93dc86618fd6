package org.lectern.web.learn;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.web.Guest;
import org.lectern.web.SharedSite;
import org.lectern.web.TestCourse;

class SearchAndReviewTest {
  private final Guest guest = new Guest(SharedSite.ADDRESS);

  @ParameterizedTest
  @CsvSource({
    "morning, /learn/lessons/plants#rows--beds",
    "order+by, /learn/lessons/plants#rows--beds",
    "centimetres, /learn/lessons/plants#exercise:garden/tall-plants"
  })
  void aSearchLeadsToThePlaceOfTheWords(String query, String address) {
    assertThat(guest.get("search?q=" + query).html().select("#hits a").eachAttr("href"))
        .containsExactly(address);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"SECRET", "compost", "hundred", "greet", "gardenre", "%22height+%3E+100%22"})
  void aSearchFindsNoKeyHintOrSolution(String query) {
    assertThat(guest.get("search?q=" + query).html().select("#tally").text())
        .startsWith("Nothing in the course matches")
        .doesNotContain("Did you mean");
  }

  @Test
  void aQueryStaysText() {
    Guest.Reply page = guest.get("search?q=%22%3E%3Cb%3Ex");
    assertThat(page.html().select("input[name=q]").val()).isEqualTo("\"><b>x");
    assertThat(page.html().select("main b")).isEmpty();
  }

  @Test
  void aQueryPastTheLimitIsRefused() {
    Guest.Reply page = guest.get("search?q=" + "a".repeat(101));
    assertThat(page.status()).isEqualTo(400);
    assertThat(page.html().text()).contains("at most 100 characters");
  }

  @Test
  void aMissedQuestionCanBePractisedBlankAndThatIsNoAnswerToIt() {
    guest.post("question", "question", "heap", "response", "soup");
    assertThat(guest.get("review").texts(".empty p"))
        .contains("The next question comes back in a day.");
    Guest.Reply early = guest.get("review?early");
    assertThat(early.texts(".question .prose")).containsExactly("What do peelings turn into?");
    assertThat(early.response().body()).doesNotContain("soup", "compost", "SECRET");
    Guest.Reply recalled = guest.post("recall", "question", "heap", "response", "compost");
    assertThat(recalled.verdict()).isEqualTo("correct");
    assertThat(recalled.texts(".comes-back")).containsExactly("It comes back in a day.");
    assertThat(guest.get("lessons/quiz").html().select(".card.solved")).isEmpty();
  }

  @Test
  void theReviewJudgesNoQuestionThatIsNotInIt() {
    Guest.Reply reply = guest.post("recall", "question", "heap", "response", "compost");
    assertThat(reply.status()).isEqualTo(404);
  }

  @Test
  void anExerciseThatWasGivenUpIsOfferedAgainUntilItIsSolved() {
    guest.post("solution", "exercise", TestCourse.SQL, "give-up", "yes");
    assertThat(guest.get("review").texts(".entries a")).containsExactly("Tall plants");
    guest.submit(TestCourse.SQL, TestCourse.RIGHT_SQL);
    assertThat(guest.get("review").texts(".entries a")).isEmpty();
  }
}
