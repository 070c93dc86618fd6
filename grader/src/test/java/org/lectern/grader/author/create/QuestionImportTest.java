package org.lectern.grader.author.create;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
                    new Question.Option("a", true, "", 50),
                    new Question.Option("b", true, "", 50),
                    new Question.Option("c", false, "", -100))));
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
      Pair{=a -> b =c}                       | 0 | q:1: not imported: "c" is not a pair
      A {1:SA:=twine}.                       | 0 | q:1: not imported: it has a Cloze gap
      A{~%50%a ~%50%b ~c}                    | 1 | now cost all the marks
      A{~%50%a ~%30%b ~%-50%c}               | 1 | do not add up to 100%
      A{=a ~%-25%b}                          | 1 | negative marks now score zero
      A?^A. x^B. y^ANSWER: A, B              | 0 | does not name exactly one option
      A?^A. x^B. y^B?^A)x^B)y^ANSWER: B      | 1 | q:1: not imported: it has no line
      <quiz>^<question type="cloze"/></quiz> | 0 | q:2: not imported: Lectern has no questions of the type "cloze"
      A{=a ~b                                | 0 | q:1: not imported: it needs exactly one pair
      A{#2,5}                                | 0 | is not a number
      A{=oak =%50%ash}                       | 1 | q:1: imported, but its answer "ash" now scores zero, not 50%
      A?^A. x^B. y^ANSWER: C                 | 0 | q:1: not imported: it has no option C
      A?^A. x^B. y^ANSWER: A^B?^A. x^B. y    | 1 | q:5: not imported: it has no line
      """)
  void whatIsLeftBehindIsListedWithItsLine(String text, int kept, String loss) {
    QuestionImport result = QuestionImport.of(text.replace('^', '\n'), Path.of("q"));
    assertThat(result.blocks()).hasSize(kept);
    assertThat(result.losses()).singleElement().asString().contains(loss);
  }

  @Test
  void giftHasPairsPartialMarksAndOptionsWithoutASign() {
    assertThat(imported("A{=oak -> acorn =elm -> samara = -> cone}\n\nB{~=x ~%50%y}\n\nC{x ~y =z}"))
        .extracting(Question::form)
        .containsExactly(
            new Question.Matching(
                List.of(new Question.Pair("oak", "acorn"), new Question.Pair("elm", "samara")),
                List.of("cone")),
            new Question.Choice(
                false,
                List.of(
                    new Question.Option("x", true, ""), new Question.Option("y", false, "", 50))),
            new Question.Choice(
                false,
                List.of(
                    new Question.Option("x", false, ""),
                    new Question.Option("y", false, ""),
                    new Question.Option("z", true, ""))));
  }

  @Test
  void giftMayHaveAnAnswerLineEntitiesAndPrices() {
    List<Question> questions =
        imported("Which?\nA. x\nB. y\nAnswer: A or B\n{=A}\n\nIs 1 &lt; 2 &amp; $a$ cheap?{T}");
    assertThat(questions.get(0).form()).isEqualTo(new Question.ShortText(List.of("A"), false));
    assertThat(html(questions.get(1).prompt())).isEqualTo("<p>Is 1 &lt; 2 &amp; $a$ cheap?</p>");
  }

  @Test
  void moodleXmlHasEveryKindThatLecternHas() {
    String ask = "<questiontext format='plain_text'><text>Why &lt;b&gt;?</text></questiontext>";
    List<Question> questions =
        imported(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <quiz>
            <question type="category"><category><text>top</text></category></question>
            <question type="multichoice"><name><text>Trees</text></name>ASK<single>false</single>
              <answer fraction="100"><text>a</text><feedback><text>Yes</text></feedback></answer>
              <answer fraction="-33.33333" format="html"><text><![CDATA[<i>b</i>]]></text></answer></question>
            <question type="truefalse">ASK<answer fraction="100"><text>false</text></answer>
              <answer fraction="0"><text>true</text></answer></question>
            <question type="shortanswer">ASK<usecase>1</usecase><answer fraction="100"><text>Oak</text></answer></question>
            <question type="numerical">ASK<answer fraction="100"><text>2.5</text><tolerance>0.1</tolerance></answer></question>
            <question type="matching">ASK<subquestion><text>oak</text><answer><text>acorn</text></answer></subquestion>
              <subquestion><text/><answer><text>cone</text></answer></subquestion></question>
            <question type="essay">ASK</question>
            </quiz>"""
                .replace("ASK", ask));
    assertThat(questions.get(0).id()).isEqualTo("week-o-trees");
    assertThat(html(questions.get(0).prompt())).isEqualTo("<p>Why &lt;b&gt;?</p>");
    assertThat(questions)
        .extracting(Question::form)
        .containsExactly(
            new Question.Choice(
                true,
                List.of(
                    new Question.Option("a", true, "Yes", 100),
                    new Question.Option("<div><i>b</i></div>", false, "", -33.33333))),
            new Question.Choice(
                false,
                List.of(
                    new Question.Option("True", false, ""),
                    new Question.Option("False", true, ""))),
            new Question.ShortText(List.of("Oak"), true),
            new Question.Numeric(new BigDecimal("2.5"), new BigDecimal("0.1")),
            new Question.Matching(List.of(new Question.Pair("oak", "acorn")), List.of("cone")),
            new Question.Essay());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<!DOCTYPE quiz [<!ENTITY a 'b'>]><quiz>&a;</quiz> | DOCTYPE",
        "<quiz><question type='essay'> | not valid"
      })
  void xmlWithEntitiesOrCutShortIsRefused(String xml, String reason) {
    assertThatThrownBy(() -> QuestionImport.of(xml, Path.of("q")))
        .hasMessageStartingWith("q:1: ")
        .hasMessageContaining(reason);
  }

  @Test
  void moodlesMathsStaysMaths() {
    List<Question> questions =
        imported("Is \\(a*b_1\\) odd?{T}\n\n[html]<p>\\(x\\) <code>$$ y $$</code></p>{T}");
    assertThat(html(questions.get(0).prompt()))
        .isEqualTo("<p>Is <tex-math>a*b_1</tex-math> odd?</p>");
    assertThat(html(questions.get(1).prompt()))
        .contains("<tex-math>x</tex-math> <code>$$ y $$</code>");
  }
}
