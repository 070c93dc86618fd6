package org.lectern.grader.kind.quiz;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.course.FileLocation;
import org.lectern.grader.course.OptionShuffle;
import org.lectern.grader.course.Question;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Table;
import org.lectern.grader.verdict.Verdict;

class QuestionJudgeTest {
  private static final List<Question.Option> OPTIONS =
      List.of(
          new Question.Option("oak", true, "A tree."),
          new Question.Option("moss", false, "Too small."),
          new Question.Option("elm", true, "Also one."));

  private static Question question(String id, Question.Form form) {
    return new Question(id, new FileLocation(Path.of("a.md"), 1), "?", "Because.", form);
  }

  private static Verdict judge(Question.Form form, String... response) {
    return new QuestionJudge(prediction -> null).judge(question("q", form), List.of(response));
  }

  private static Verdict predict(Output output, String typed) {
    return new QuestionJudge(prediction -> output)
        .judge(question("q", new Question.Prediction(null, "")), List.of(typed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0    | 0            | CORRECT
      0    | ' '          | INVALID
      -3   | −3           | CORRECT
      -3   | '  - 3.0 '   | CORRECT
      -3   | 3            | INCORRECT
      2.5  | 2,5          | CORRECT
      1250 | 1,250        | CORRECT
      1250 | 1 250        | CORRECT
      0.000001  | 0.000 001     | CORRECT
      0.000001  | 0.000,001     | CORRECT
      3.14159   | 3,141 59      | CORRECT
      1234.5678 | 1 234.567 8   | CORRECT
      1234.5    | 1,234.5       | CORRECT
      1234.5    | 1 234,5       | CORRECT
      1234.5    | 1.234,5       | CORRECT
      1234.5    | 1’234.5       | CORRECT
      1234567   | 1.234.567     | CORRECT
      1.2345    | 1.234,5       | INCORRECT
      1250 | 1.250        | INCORRECT
      2.5  | 2.5.         | CORRECT
      12   | 1 2          | INVALID
      1.23 | 1.2.3        | INVALID
      3    | three        | INVALID
      3    | 1e999999999  | INVALID
      """)
  void numberIsReadAsPeopleTypeIt(BigDecimal key, String typed, Status status) {
    assertThat(judge(new Question.Numeric(key, BigDecimal.ZERO), typed).status()).isEqualTo(status);
  }

  @Test
  void toleranceIncludesItsEdge() {
    Question.Numeric third = new Question.Numeric(new BigDecimal("0.33"), new BigDecimal("0.01"));
    assertThat(judge(third, "0.34").status()).isEqualTo(Status.CORRECT);
    assertThat(judge(third, "0.341").status()).isEqualTo(Status.INCORRECT);
  }

  @Test
  void textIgnoresStraySpacesButNotThoseBetweenWords() {
    Question.ShortText key = new Question.ShortText(List.of("IS NULL", "COUNT(*)"), false);
    assertThat(judge(key, "\u00A0is   null\u200B").status()).isEqualTo(Status.CORRECT);
    assertThat(judge(key, "count ( * )").status()).isEqualTo(Status.CORRECT);
    assertThat(judge(key, "isnull").status()).isEqualTo(Status.INCORRECT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      database      | The database.    | CORRECT
      database      | “a database”!    | CORRECT
      database      | "Database."      | CORRECT
      database      | the 'database'   | CORRECT
      The database. | database         | CORRECT
      a TypeError   | TypeError        | CORRECT
      COUNT(*)      | `count(*)`.      | CORRECT
      null          | null.            | CORRECT
      .sold         | ".sold"          | CORRECT
      database      | the data         | INCORRECT
      database      | not the database | INCORRECT
      database      | The.             | INCORRECT
      null          | "null"           | INCORRECT
      12            | '12'             | INCORRECT
      "A3"          | A3               | INCORRECT
      size()        | "size()"         | INCORRECT
      .sold         | a .sold          | INCORRECT
      .sold         | sold             | INCORRECT
      b             | a b              | INCORRECT
      a b           | b                | INCORRECT
      a             | a?               | INCORRECT
      <             | <!               | INCORRECT
      .             | ..               | INCORRECT
      String        | String...        | INCORRECT
      Hello!        | Hello            | INCORRECT
      """)
  void articlesPunctuationAndQuotesCountOnlyWhereTheyMeanSomething(
      String accepted, String typed, Status status) {
    assertThat(judge(new Question.ShortText(List.of(accepted), false), typed).status())
        .isEqualTo(status);
  }

  @Test
  void keyThatMatchesCaseMustBeTypedWhole() {
    Question.ShortText key = new Question.ShortText(List.of("The End."), true);
    assertThat(judge(key, "The End.").status()).isEqualTo(Status.CORRECT);
    assertThat(judge(key, "End").status()).isEqualTo(Status.INCORRECT);
  }

  @Test
  void ofOptionsThatReadTheSameTheRightOneCounts() {
    Question.Choice twins =
        new Question.Choice(false, List.of(new Question.Option("oak", false, ""), OPTIONS.get(0)));
    assertThat(judge(twins, "oak").status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void letterCaseIsNamedWhenItMatters() {
    assertThat(judge(new Question.ShortText(List.of("String"), true), "string").feedback())
        .contains("letter case", "Because.");
  }

  @Test
  void severalChoicesNeedAllRightOptionsAndNoOther() {
    Question.Choice trees = new Question.Choice(true, OPTIONS);
    assertThat(judge(trees, "elm", "oak").status()).isEqualTo(Status.CORRECT);
    assertThat(judge(trees, "oak").summary()).contains("there is more");
    assertThat(judge(trees, "oak", "moss", "elm").status()).isEqualTo(Status.INCORRECT);
    assertThat(judge(trees, "oak", "elm", "ash").status()).isEqualTo(Status.ERROR);
  }

  @Test
  void wrongChoiceGetsItsOwnExplanationAlone() {
    Question.Choice tree = new Question.Choice(false, OPTIONS.subList(0, 2));
    assertThat(judge(tree, "moss").advice()).isEqualTo("Too small.");
    assertThat(judge(tree, "oak", "moss").status()).isEqualTo(Status.INVALID);
    assertThat(judge(tree).status()).isEqualTo(Status.INVALID);
  }

  @Test
  void identicalLinesAreInterchangeable() {
    Question.Ordering key = new Question.Ordering(List.of("a {", "  b {", "  }", "}"));
    assertThat(judge(key, "a {", "  b {", "}", "  }").status()).isEqualTo(Status.CORRECT);
    assertThat(judge(key, "a {", "}", "b {", "}").summary()).contains("Line 2");
    assertThat(judge(key, "a {", "b {", "}").status()).isEqualTo(Status.ERROR);
  }

  @Test
  void linesAreNeverShownSolved() {
    List<String> lines = List.of("a", "b", "b");
    for (int id = 0; id < 100; id++) {
      assertThat(OptionShuffle.texts(question("q" + id, new Question.Ordering(lines))))
          .containsExactlyInAnyOrderElementsOf(lines)
          .isNotEqualTo(lines);
    }
  }

  @Test
  void predictionCountsLinesButNotStraySpaces() {
    Output printed = new Output(List.of(), "a b\n0\n", null);
    assertThat(predict(printed, " a  b \r\n\r\n0").status()).isEqualTo(Status.CORRECT);
    assertThat(predict(printed, "a b 0").feedback()).contains("line breaks", "    a b\n    0");
  }

  @Test
  void predictedRowsMayUseAnySeparator() {
    Output rows =
        new Output(
            List.of(new Table("", List.of("a", "b"), List.of(Arrays.asList("fern", null)))),
            "",
            null);
    assertThat(predict(rows, "| fern | NULL |").status()).isEqualTo(Status.CORRECT);
    assertThat(predict(rows, "fern,NULL").status()).isEqualTo(Status.CORRECT);
    assertThat(predict(rows, "fern").status()).isEqualTo(Status.INCORRECT);
  }

  @Test
  void eachRightPairEarnsItsShare() {
    Question.Matching seeds =
        new Question.Matching(
            List.of(new Question.Pair("oak", "acorn"), new Question.Pair("fir", "cone")),
            List.of("pod"));
    assertThat(judge(seeds, "fir → cone", "oak → acorn").status()).isEqualTo(Status.CORRECT);
    assertThat(judge(seeds, "fir → pod", "oak → acorn").score()).isEqualTo(0.5);
    assertThat(judge(seeds, "oak → acorn").score()).isEqualTo(0.5);
    assertThat(judge(seeds, "oak → acorn", "oak → pod", "fir → cone").status())
        .isEqualTo(Status.INVALID);
    assertThat(judge(seeds, "oak → nut").summary()).isEqualTo(Question.CHANGED);
  }

  @Test
  void percentsGivePartOfTheMarks() {
    Question.Choice trees =
        new Question.Choice(
            true,
            List.of(
                new Question.Option("oak", true, "", 75),
                new Question.Option("elm", true, "", 25),
                new Question.Option("moss", false, "", -50)));
    assertThat(judge(trees, "oak").score()).isEqualTo(0.75);
    assertThat(judge(trees, "oak", "elm", "moss").score()).isEqualTo(0.5);
    assertThat(judge(trees, "elm", "moss").score()).isZero();
    assertThat(judge(trees, "elm", "oak").status()).isEqualTo(Status.CORRECT);
  }
}
