package org.lectern.grader.author.create;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.TestCourse;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Question;
import org.lectern.grader.kind.registry.Kinds;

class QuestionImportTest {
  @TempDir Path folder;

  /** The questions as a lesson gives them back. */
  private List<Question> imported(String text) {
    QuestionImport result = QuestionImport.of(text, Path.of("Week Ö.txt"));
    assertThat(result.losses()).isEmpty();
    new TestCourse(folder).withLesson(String.join("\n", result.blocks()));
    return new CourseFolder(folder, Kinds.ALL).course().blocks(Question.class);
  }

  private String html(String markdown) {
    return new CourseFolder(folder, Kinds.ALL).course().html(markdown).strip();
  }

  @Test
  void giftChoiceKeepsItsNameEscapesAndFeedback() {
    Question question =
        imported(
                "$CATEGORY: a\n\n// note\n::Keys\\: one::Is List<T> 2 * 3 * 4? {\n=a \\= \\{b\\}#Yes.\n~007#No: never.\n####All told.\n}")
            .get(0);
    assertThat(question.id()).isEqualTo("week-o-keys-one");
    assertThat(html(question.prompt())).isEqualTo("<p>Is List&lt;T&gt; 2 * 3 * 4?</p>");
    assertThat(question.explanation()).isEqualTo("All told.");
    assertThat(question.form())
        .isEqualTo(
            new Question.Choice(
                false,
                List.of(
                    new Question.Option("a = {b}", true, "Yes."),
                    new Question.Option("007", false, "No: never."))));
  }

  @Test
  void emptyBracesAreAnEssay() {
    List<Question> questions = imported("Discuss.{}\n\nExplain.{ ####A model answer.}");
    assertThat(questions)
        .extracting(Question::form)
        .containsExactly(new Question.Essay(), new Question.Essay());
    assertThat(questions.get(1).explanation()).isEqualTo("A model answer.");
  }

  @Test
  void giftHasEveryKindThatLecternHas() {
    List<Question> questions =
        imported(
            "A{F#Look again.#Good.}\n\nB {=oak =elm} grow.\n\nC{#1..4}\n\nD{#=-3:0.5#Below.}\n\nE{~%50%a ~%50%b ~%-100%c}");
    assertThat(questions)
        .extracting(Question::id)
        .containsExactly("week-o-1", "week-o-2", "week-o-3", "week-o-4", "week-o-5");
    assertThat(questions)
        .extracting(Question::form)
        .containsExactly(
            new Question.Choice(
                false,
                List.of(
                    new Question.Option("True", false, "Look again."),
                    new Question.Option("False", true, "Good."))),
            new Question.ShortText(List.of("oak", "elm"), false),
            new Question.Numeric(new BigDecimal("2.5"), new BigDecimal("1.5")),
            new Question.Numeric(new BigDecimal("-3"), new BigDecimal("0.5")),
            new Question.Choice(
                true,
                List.of(
                    new Question.Option("a", true, ""),
                    new Question.Option("b", true, ""),
                    new Question.Option("c", false, ""))));
    assertThat(html(questions.get(1).prompt())).isEqualTo("<p>B _____ grow.</p>");
  }

  @Test
  void htmlAndFencedCodeSurvive() {
    List<Question> questions =
        imported("[html]<p>a * b * <b>c</b></p>{T}\n\n[markdown]Run\\n```\\nx\\n```{T}");
    assertThat(html(questions.get(0).prompt())).isEqualTo("<div><p>a * b * <b>c</b></p></div>");
    assertThat(questions.get(1).prompt()).isEqualTo("Run\n```\nx\n```");
  }

  @Test
  void aikenNeedsNoBlankLines() {
    List<Question> questions =
        imported(
            "Tallest?\nA. fern\n\nB) birch\nANSWER: B\nGreenest?\na. moss\nb. bark\nanswer: a  ");
    assertThat(questions).extracting(Question::prompt).containsExactly("Tallest?", "Greenest?");
    assertThat(questions.get(0).form())
        .isEqualTo(
            new Question.Choice(
                false,
                List.of(
                    new Question.Option("fern", false, ""),
                    new Question.Option("birch", true, ""))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A{T}^^Only words.                      | 1 | q:3: not imported: it is a description
      Pair{=a -> b =c -> d}                  | 0 | q:1: not imported: it is a matching
      A{=a ~b                                | 0 | q:1: not imported: it needs exactly one pair
      A{#2,5}                                | 0 | is not a number
      A{=oak =%50%ash}                       | 1 | q:1: imported, but its answers for less
      A?^A. x^B. y^ANSWER: C                 | 0 | q:1: not imported: it has no option C
      A?^A. x^B. y^ANSWER: A^B?^A. x^B. y    | 1 | q:5: not imported: it has no line
      """)
  void whatIsLeftBehindIsListedWithItsLine(String text, int kept, String loss) {
    QuestionImport result = QuestionImport.of(text.replace('^', '\n'), Path.of("q"));
    assertThat(result.blocks()).hasSize(kept);
    assertThat(result.losses()).singleElement().asString().contains(loss);
  }
}
