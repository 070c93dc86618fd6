package org.lectern.grader.author.create;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.lectern.grader.author.create.ImportedQuestion.NotImportable;
import org.lectern.grader.course.CourseProblem;
import org.lectern.grader.course.FileLocation;

/**
 * The questions of a GIFT, Aiken or Moodle XML file.
 *
 * @param blocks each question, as the text of a block in a lesson
 * @param losses each question or detail that could not be imported
 */
public record QuestionImport(List<String> blocks, List<CourseProblem> losses) {
  private static final int MAX_ID = 70;
  private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|quiz\\b|!--|!DOCTYPE)");

  /** Detects the format from the text. {@code file} names the source, and starts each id. */
  public static QuestionImport of(String text, Path file) {
    QuestionImport result = new QuestionImport(new ArrayList<>(), new ArrayList<>());
    Set<String> ids = new HashSet<>();
    for (WrittenQuestion question : questions(text, file)) {
      result.add(question.reading(), new FileLocation(file, question.line()), ids);
    }
    return result;
  }

  private static List<WrittenQuestion> questions(String text, Path file) {
    if (XML.matcher(text).lookingAt()) {
      return MoodleXmlFormat.questions(text, file);
    }
    List<String> lines = text.replace('\u00A0', ' ').lines().toList();
    // Either format may quote the other, so the one with more whole questions wins.
    return AikenFormat.count(lines) > GiftFormat.ANSWERS.matcher(text).results().count()
        ? AikenFormat.questions(lines)
        : GiftFormat.questions(lines);
  }

  private void add(WrittenQuestion.Reading reading, FileLocation place, Set<String> ids) {
    try {
      List<String> lost = new ArrayList<>();
      ImportedQuestion question = reading.read(lost::add);
      if (question.prompt().isEmpty()) {
        throw new NotImportable("it asks nothing");
      }
      String source = String.valueOf(place.file().getFileName()).replaceFirst("\\.\\w+$", "");
      String stem = slug(source + " " + question.name());
      String id = stem;
      for (int number = question.name().isEmpty() ? 1 : 2;
          ids.contains(id) || (question.name().isEmpty() && id.equals(stem));
          number++) {
        id = stem + "-" + number;
      }
      ids.add(id);
      String block = QuestionBlock.of(id, question);
      blocks.add(block);
      if (block.contains("@@PLUGINFILE@@")) {
        lost.add("its images stay in Moodle");
      }
      lost.forEach(detail -> losses.add(new CourseProblem(place, "imported, but " + detail + ".")));
    } catch (NotImportable e) {
      losses.add(
          new CourseProblem(
              place,
              "not imported: "
                  + e.getMessage()
                  + (String.valueOf(e.getMessage()).endsWith("?") ? "" : ".")));
    }
  }

  private static String slug(String name) {
    String slug =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    slug = slug.substring(0, Math.min(slug.length(), MAX_ID)).replaceAll("^-|-$", "");
    return slug.isEmpty() ? "question" : slug;
  }
}
