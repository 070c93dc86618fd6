package org.lectern.grader.author.create;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.lectern.grader.author.create.ImportedQuestion.NotImportable;
import org.lectern.grader.author.create.MoodleForms.Answer;
import org.lectern.grader.course.Question;
import org.lectern.grader.text.UserFacingException;
import org.xml.sax.SAXParseException;

/** One {@code <question>} of a Moodle XML file. */
final class MoodleXmlFormat {
  /** Moodle gives every new question these, and they say no more than a verdict does. */
  private static final Set<String> STOCK_FEEDBACK =
      Set.of(
          "",
          "Your answer is correct.",
          "Your answer is partially correct.",
          "Your answer is incorrect.");

  private final XmlElement question;
  private final String format;
  private final Consumer<String> lost;
  private final MoodleForms forms;

  private MoodleXmlFormat(XmlElement question, Consumer<String> lost) {
    this.question = question;
    this.lost = lost;
    format = question.get("questiontext").attributes().getOrDefault("format", "html");
    forms = new MoodleForms(lost);
  }

  static List<WrittenQuestion> questions(String text, Path file) {
    String xml = text.stripLeading();
    int above =
        (int)
            text.substring(0, text.length() - xml.length()).chars().filter(c -> c == '\n').count();
    XmlElement quiz;
    try {
      quiz = XmlElement.parse(xml);
    } catch (SAXParseException e) {
      throw new UserFacingException(
          "%s:%d: this is not valid Moodle XML: %s"
              .formatted(file, above + e.getLineNumber(), e.getMessage()),
          e);
    }
    return quiz.all("question").stream()
        .filter(question -> !type(question).equals("category"))
        .map(
            question ->
                new WrittenQuestion(
                    above + question.line(), lost -> new MoodleXmlFormat(question, lost).read()))
        .toList();
  }

  private static String type(XmlElement question) {
    return question.attributes().getOrDefault("type", "");
  }

  private ImportedQuestion read() throws NotImportable {
    Question.Form form = form();
    for (String part :
        List.of(
            "hint",
            "correctfeedback",
            "partiallycorrectfeedback",
            "incorrectfeedback",
            "graderinfo",
            "responsetemplate")) {
      if (!STOCK_FEEDBACK.contains(
          question.get(part).get("text").text().replaceAll("</?p[^>]*>|<br ?/?>", "").strip())) {
        lost.accept("its <" + part + "> is dropped");
      }
    }
    if (!question.get("units").children().isEmpty()) {
      lost.accept("its units are dropped, so learners type the number alone");
    }
    if (!question.get("image").text().isEmpty()) {
      lost.accept("its image stays in Moodle");
    }
    if (!question.get("attachments").text().matches("0?")) {
      lost.accept("learners can attach no files");
    }
    return new ImportedQuestion(
        text(question.get("name")),
        markdown(question.get("questiontext")),
        forms.explanation(markdown(question.get("generalfeedback"))),
        form);
  }

  private Question.Form form() throws NotImportable {
    return switch (type(question)) {
      case "multichoice" ->
          forms.choice(answers(), question.get("single").text().matches("false|0"));
      case "truefalse" -> trueOrFalse(answers());
      case "shortanswer" ->
          forms.shortText(answers(), question.get("usecase").text().matches("true|1"));
      case "numerical" -> forms.number(answers());
      case "matching", "match" -> matching();
      case "essay" -> new Question.Essay();
      default ->
          throw new NotImportable(
              "Lectern has no questions of the type \"" + type(question) + "\"");
    };
  }

  /** Old files have these words in another language, with the true answer first. */
  private static Question.Form trueOrFalse(List<Answer> answers) throws NotImportable {
    if (answers.size() != 2
        || (answers.get(0).percent() == 100) == (answers.get(1).percent() == 100)) {
      throw new NotImportable("it needs one right answer and one wrong one");
    }
    int yes = answers.get(0).text().equalsIgnoreCase("false") ? 1 : 0;
    return MoodleForms.trueOrFalse(
        answers.get(yes).percent() == 100,
        answers.get(yes).feedback(),
        answers.get(1 - yes).feedback());
  }

  private Question.Form matching() throws NotImportable {
    List<Question.Pair> pairs = new ArrayList<>();
    for (XmlElement item : question.all("subquestion")) {
      pairs.add(new Question.Pair(markdown(item), text(item.get("answer"))));
    }
    return MoodleForms.matching(pairs);
  }

  private List<Answer> answers() throws NotImportable {
    List<Answer> answers = new ArrayList<>();
    for (XmlElement answer : question.all("answer")) {
      String text = type(question).equals("multichoice") ? markdown(answer) : text(answer);
      String tolerance = answer.get("tolerance").text();
      // Old files give the share of the marks as an element, from 0 to 1.
      String share = answer.get("fraction").text();
      answers.add(
          new Answer(
              tolerance.isEmpty() ? text : text + ":" + tolerance,
              share.isEmpty()
                  ? MoodleForms.decimal(answer.attributes().getOrDefault("fraction", "0"))
                      .doubleValue()
                  : MoodleForms.decimal(share).movePointRight(2).doubleValue(),
              markdown(answer.get("feedback"))));
    }
    return answers;
  }

  private String markdown(XmlElement holder) throws NotImportable {
    return MoodleText.markdown(
        text(holder),
        holder.attributes().getOrDefault("format", format).replace("plain_text", "plain"));
  }

  private static String text(XmlElement holder) throws NotImportable {
    if (!holder.get("text").children().isEmpty()) {
      throw new NotImportable("the HTML in its <" + holder.name() + "> is not inside CDATA");
    }
    return holder.get("text").text();
  }
}
