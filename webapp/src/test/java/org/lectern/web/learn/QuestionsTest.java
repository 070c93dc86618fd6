package org.lectern.web.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.Guest;
import org.lectern.web.Patience;
import org.lectern.web.SharedSite;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.work.Answer;

class QuestionsTest {
  private final Guest guest = new Guest(SharedSite.ADDRESS);

  private Element card(String id) {
    return guest.get("lessons/quiz").html().getElementById("question:" + id);
  }

  private String option(String question, String text) {
    return card(question).select(".option:contains(" + text + ") input").val();
  }

  private Guest.Reply answer(String question, String... response) {
    Stream<String> fields = Stream.of(response).flatMap(value -> Stream.of("response", value));
    return guest.post(
        "question", Stream.concat(Stream.of("question", question), fields).toArray(String[]::new));
  }

  @Test
  void optionsAreNumberedAsShownSoTheirValuesGiveNothingAway() {
    assertThat(card("root").select(".option input").eachAttr("value"))
        .containsExactly("0", "1", "2");
    assertThat(card("herbs").select(".option input").eachAttr("value"))
        .containsExactly("0", "1", "2");
  }

  @Test
  void aChoiceExplainsTheOptionThatWasPickedAndIsRemembered() {
    Guest.Reply wrong = answer("root", option("root", "Pea"));
    assertThat(wrong.verdict()).isEqualTo("incorrect");
    assertThat(wrong.texts(".explanation")).containsExactly("SECRET It grows in a pod.");

    assertThat(answer("root", option("root", "Carrot")).verdict()).isEqualTo("correct");
    assertThat(card("root").select(".option:has([checked])").eachText()).containsExactly("Carrot");
    assertThat(card("root").hasClass("solved")).isTrue();
  }

  @Test
  void severalChoicesNeedEveryRightOption() {
    assertThat(answer("herbs", option("herbs", "Sage")).verdict()).isEqualTo("incorrect");
    assertThat(answer("herbs", option("herbs", "Sage"), option("herbs", "Thyme")).verdict())
        .isEqualTo("correct");
  }

  @Test
  void noChoiceIsNotAWrongOneAndAnOptionThatIsNotThereIsRefused() {
    assertThat(answer("root").verdict()).isEqualTo("invalid");
    assertThat(answer("root", "3").status()).isEqualTo(400);
    assertThat(answer("root", "-1").status()).isEqualTo(400);
  }

  @Test
  void aRegradeAfterATypoIsFixedKeepsTheVerdictsAndListsTheResponses() throws Exception {
    try (TaughtClass taught = new TaughtClass()) {
      String[] items = {"item", "QUESTION:root", "item", "QUESTION:season"};
      String assignment = taught.assign(items);
      long learner = taught.learner().id();
      List<Long> given =
          List.of(
              storeAsRight(learner, "root", "Carot"),
              storeAsRight(learner, "season", "dig()", "sow(\"<b>\");", "reap();"));

      String regrade = TaughtClass.next(taught.assignment(assignment + "/regrade", items));
      Guest.Reply preview =
          Patience.until(
              "the preview",
              () ->
                  Optional.of(taught.browser.get(regrade))
                      .filter(page -> page.html().select("[data-running]").isEmpty()));
      TaughtClass.next(taught.browser.post(regrade + "/apply"));

      assertThat(preview.html().select(".unmatched td:first-child"))
          .map(Element::ownText)
          .containsExactly("Carot", "dig() sow(\"<b>\"); reap();");
      assertThat(preview.html().text())
          .contains("No score would move.")
          .doesNotContain("could not grade");
      assertThat(given)
          .map(id -> SharedSite.SITE.store().answers().find(id).orElseThrow().verdict().status())
          .containsOnly(Status.CORRECT);

      ClassStore teaching = SharedSite.SITE.store().teaching();
      long room = Long.parseLong(regrade.replaceAll(".*classes/(\\d+)/.*", "$1"));
      teaching.members().remove(room, learner);
      assertThat(taught.browser.get(regrade).texts(".unmatched"))
          .isEqualTo(preview.texts(".unmatched"))
          .noneMatch(row -> row.contains("has left"));
    }
  }

  /** As it was stored and judged before the question was edited. */
  private static long storeAsRight(long learner, String question, String... response) {
    Store store = SharedSite.SITE.store();
    // In one transaction, so that the site never sees it waiting.
    return store
        .jdbi()
        .inTransaction(
            handle -> {
              long id =
                  store
                      .answers()
                      .add(learner, TestCourse.question(question), Answer.bodyOf(List.of(response)))
                      .id();
              store.answers().record(id, Verdict.of(Status.CORRECT, "That is right."));
              return id;
            });
  }

  @ParameterizedTest
  @CsvSource({
    "heap, ' Compost ', correct",
    "heap, '\"><b>', incorrect",
    "frost, 0, correct",
    "frost, −3, incorrect",
    "frost, '', invalid",
    "seeds, 78477, correct",
    "seeds, 7, incorrect"
  })
  void aTypedResponseIsJudgedAndKeptAsTyped(String question, String typed, String verdict) {
    assertThat(answer(question, typed).verdict()).isEqualTo(verdict);
    assertThat(card(question).select("[name=response]").val()).isEqualTo(typed);
  }

  @Test
  void linesStartOutOfOrderAndStayAsTheLearnerLeftThem() {
    String[] right = {"dig();", "sow(\"<b>\");", "reap();"};
    List<String> shown = card("season").select(".lines input").eachAttr("value");
    assertThat(shown).containsExactlyInAnyOrder(right).isNotEqualTo(List.of(right));

    assertThat(answer("season", right).verdict()).isEqualTo("correct");
    assertThat(card("season").select(".lines code").eachText()).containsExactly(right);
  }
}
