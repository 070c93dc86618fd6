package org.lectern.grader.kind.jsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lectern.grader.kind.jsp.Views.grade;
import static org.lectern.grader.kind.jsp.Views.judge;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

class JspJudgeTest {
  private static final String MODEL =
      """
      {"plants": [{"name": "Fern", "height": 40}, {"name": "Oak", "height": 900}]}""";
  private static final String SOLUTION =
      """
      <ul id="all" class="plain wide">
      <c:forEach items="${plants}" var="p"><c:if test="${p.height > 100}">
      <li title="<c:out value="${p.name}"/>">Tall: <c:out value="${p.name}"/></li>
      </c:if></c:forEach></ul>""";
  private static final Judge JUDGE =
      judge(
          MODEL,
          SOLUTION,
          new Exercise.WrongAnswer(
              "edge", Views.LIBRARIES + SOLUTION.replace("> 100", ">= 100"), "100 is not tall."));

  @Test
  void whitespaceQuotingAndAttributeOrderAreFree() {
    String answer =
        """
        <UL class='wide plain' id=all><!-- tall ones -->
          <c:forEach items="${plants}" var="each"><c:if test="${each.height ge 101}">
            <li title='${fn:escapeXml(each.name)}'>
              Tall:
              ${fn:escapeXml(each.name)}
          </c:if></c:forEach>
        </UL>""";

    assertThat(grade(JUDGE, answer).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void aSpaceBetweenWordsCounts() {
    assertThat(grade(judge("{}", "a b"), "ab").status()).isEqualTo(Status.INCORRECT);
  }

  @Test
  void aDifferenceInSpacesOrCapitalsIsNamed() {
    Judge judge = judge("{}", "<p>Sold out</p>");

    assertThat(grade(judge, "<p>sold out</p>").summary())
        .contains("right as far as <p>", "only in capital letters");
    assertThat(grade(judge, "<p>Soldout</p>").summary()).contains("only in spaces");
  }

  @Test
  void anAttributeThatSaysWhatABrowserAssumesIsFree() {
    Judge judge = judge("{}", "<form><input name='q'><input type='checkbox'>");

    assertThat(
            grade(
                    judge,
                    "<form method='GET'><input type='text' name='q' value=''><input type='checkbox'>")
                .status())
        .isEqualTo(Status.CORRECT);
    assertThat(grade(judge, "<form><input name='q'><input type='checkbox' value=''>").status())
        .isEqualTo(Status.INCORRECT);
  }

  @Test
  void pastedSpacesAndUnseenMarksChangeNothing() {
    String pasted =
        SOLUTION.replace(' ', '\u00A0').replace("height", "hei\u200Bght").replace("\n", "\r\n");

    assertThat(JUDGE.grade("\uFEFF" + Views.LIBRARIES + pasted).status()).isEqualTo(Status.CORRECT);
    assertThat(grade(JUDGE, SOLUTION.replace("\"all\"", "“all”")).summary())
        .contains("“ is a curly quote");
  }

  @Test
  void aLinkIsJudgedByTheParametersThatItSends() {
    Judge judge =
        judge(
            "{\"q\": \"a b\"}",
            "<a href=\"<c:url value='/find?n=1'><c:param name='q' value='${q}'/></c:url>\">");

    assertThat(
            grade(
                    judge,
                    "<c:url value='/find' var='u'><c:param name='n' value='1'/><c:param name='q' value='${q}'/></c:url><a href=\"${u}\">")
                .status())
        .isEqualTo(Status.CORRECT);
    assertThat(grade(judge, "<a href=\"/find?n=1&q=${fn:escapeXml(q)}\">").advice())
        .contains("<c:param>");
  }

  @Test
  void aWrongBoundaryIsShownOnePlantAndTheAuthorsHint() {
    Verdict verdict = grade(JUDGE, SOLUTION.replace("> 100", "> 99"));

    assertThat(verdict.status()).isEqualTo(Status.INCORRECT);
    assertThat(verdict.feedback())
        .contains("right for the sample", "{\"plants\": [{\"name\": \"Oak\", \"height\": 100}]}");
    assertThat(verdict.advice()).endsWith("may or may not fit your code: \"100 is not tall.\"");
    assertThat(grade(JUDGE, SOLUTION.replace("> 100", ">= 100")).advice())
        .isEqualTo("100 is not tall.");
  }

  @Test
  void theAnswersOwnNumbersAreTried() {
    assertThat(grade(JUDGE, SOLUTION.replace("> 100", "> 100 and p.height != 777")).feedback())
        .contains("777")
        .doesNotContain("not tall");
    assertThat(grade(JUDGE, SOLUTION.replace("var=\"p\"", "var=\"p\" end=\"11\"")).status())
        .isEqualTo(Status.INCORRECT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Tall: ", "title=\""})
  void unescapedTextIsNamedWithItsLine(String before) {
    Verdict verdict =
        grade(
            JUDGE, SOLUTION.replace(before + "<c:out value=\"${p.name}\"/>", before + "${p.name}"));

    assertThat(verdict.summary()).contains("${p.name} writes text unescaped");
    assertThat(verdict.position()).isEqualTo(new Position(3, 1));
  }

  @Test
  void escapingTwiceIsNotCalledUnescaped() {
    assertThat(grade(JUDGE, SOLUTION.replace("${p.name}", "${fn:escapeXml(p.name)}")).feedback())
        .contains("exactly once")
        .doesNotContain("unescaped");
  }

  @Test
  void commonSlipsAreExplained() {
    assertThat(grade(JUDGE, SOLUTION.replace("p.name", "name")).advice())
        .contains("Did you mean p.name?");
    assertThat(grade(JUDGE, SOLUTION.replace("${p.name}", "{p.name}")).summary())
        .contains("a dollar sign and both braces");
    String month = "<fmt:formatDate value='${day}' pattern='MM'/>";
    assertThat(
            grade(
                    judge("{\"day\": {\"@date\": \"2025-03-01 14:30\"}}", month),
                    month.replace("MM", "mm"))
                .advice())
        .contains("m is the minute");
    assertThat(grade(JUDGE, SOLUTION.replace("p.name", "p.nmae")).advice())
        .contains("Did you mean name?");
    assertThat(grade(JUDGE, SOLUTION.replace(" > 100}", "} > 100")).advice())
        .contains("inside one ${ }");
    assertThat(grade(JUDGE, SOLUTION.replace("${plants}", "plants")).advice())
        .contains("write ${plants}");
  }

  @Test
  void booleansAreFlippedAndListsEmptied() {
    assertThat(grade(judge("{\"open\": true}", "${open}"), "true").feedback())
        .contains("{\"open\": false}");
    assertThat(grade(judge("{\"all\": [1]}", "${empty all}"), "false").feedback())
        .contains("{\"all\": []}");
  }

  @Test
  void casesThatNoSampleShowsAreNotInvented() {
    Judge judge =
        judge(
            """
        [{"state": "sent", "stock": 2}, {"state": "open", "stock": 2}]""",
            "${state == 'sent'} ${stock == 0}");

    assertThat(grade(judge, "${state != 'open'} ${stock le 0}").status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void aKeptValueTakesOnlyTheAuthorsValues() {
    String model = "[{\"stars\": 1}, {\"stars\": 5}]";

    assertThat(
            grade(judge(Map.of("keep", List.of("stars")), model, "${stars > 3}"), "${stars == 5}")
                .status())
        .isEqualTo(Status.CORRECT);
    assertThat(grade(judge(model, "${stars > 3}"), "${stars == 5}").status())
        .isEqualTo(Status.INCORRECT);
  }

  @Test
  void everyMutantIsRejected() {
    Judge.Review review = JUDGE.review();

    assertThat(review.warnings()).isEmpty();
    assertThat(review.mutants())
        .allMatch(mutant -> JUDGE.grade(mutant.code()).status() == Status.INCORRECT)
        .extracting(Judge.Mutant::change)
        .containsExactly(
            "line 2: > to >=",
            "line 2: 100 to 101",
            "line 3: p.name unescaped",
            "line 3: p.name unescaped (2)");
  }

  @Test
  void theAuthorIsWarnedOfAWeakSolution() {
    assertThat(judge(MODEL, "${plants[0].name}").review().warnings())
        .singleElement()
        .asString()
        .contains("unescaped");
    assertThat(judge(MODEL, "<p>").review().warnings())
        .singleElement()
        .asString()
        .contains("same for every model");
  }

  @Test
  void aBrokenExerciseNamesItsFile() {
    assertThatThrownBy(() -> judge("{\n\"a\": }", "a"))
        .isInstanceOf(BrokenExerciseException.class)
        .hasMessage("model.json: this is not valid JSON at line 2.");
    assertThatThrownBy(() -> judge(MODEL, "${plants.name}"))
        .hasMessageStartingWith("solution.jsp: Line 1");
    assertThatThrownBy(() -> judge(Map.of("keep", List.of("plants.nmae")), MODEL, "a"))
        .hasMessageContaining("Did you mean plants.name?");
  }

  @Test
  void runShowsTheHtmlOfTheSampleOrOfAGivenModel() {
    assertThat(JUDGE.run("\n<b>${plants[1].name}</b>", null).printed()).isEqualTo("<b>Oak</b>\n");
    assertThat(JUDGE.run("${n * 2}", "{\"n\": 1.5}").printed()).isEqualTo("3.0\n");
  }

  @Test
  void aVisitGetsThePageWithItsParameters() {
    SiteVisit visit =
        new SiteVisit(
            "", "GET", "/?q=caf%C3%A9+noir", SiteVisit.Message.of(List.of(), new byte[0]));

    SiteVisit.Response response =
        Objects.requireNonNull(JUDGE.visit("${plants[0].name}, ${param.q}", visit).response());

    assertThat(new String(response.message().body(), StandardCharsets.UTF_8))
        .isEqualTo("Fern, café noir");
    assertThat(JUDGE.visit("<% %>", visit).failure()).isNotNull();
  }
}
