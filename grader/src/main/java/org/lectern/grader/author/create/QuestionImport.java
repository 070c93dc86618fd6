package org.lectern.grader.author.create;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lectern.grader.author.create.ImportedQuestion.NotImportable;
import org.lectern.grader.course.CourseProblem;
import org.lectern.grader.course.FileLocation;

/**
 * The questions of a GIFT or Aiken file.
 *
 * @param blocks each question, as the text of a block in a lesson
 * @param losses each question or detail that could not be imported
 */
public record QuestionImport(List<String> blocks, List<CourseProblem> losses) {
  private static final int MAX_ID = 70;

  /** Detects the format from the text. {@code file} names the source, and starts each id. */
  public static QuestionImport of(String text, Path file) {
    List<String> lines = text.replace('\u00A0', ' ').lines().toList();
    boolean aiken = AikenFormat.ANSWER.matcher(text).find();
    QuestionImport result = new QuestionImport(new ArrayList<>(), new ArrayList<>());
    Set<String> ids = new HashSet<>();
    List<String> question = new ArrayList<>();
    int start = 0;
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1);
      boolean comment = !aiken && line.strip().matches("//.*|\\$CATEGORY:.*");
      if (!line.isBlank() && !comment) {
        start = question.isEmpty() ? number : start;
        question.add(line);
      }
      boolean ends =
          number == lines.size()
              || (aiken ? AikenFormat.ANSWER.matcher(line).matches() : line.isBlank());
      if (ends && !question.isEmpty()) {
        result.add(question, aiken, new FileLocation(file, start), ids);
        question.clear();
      }
    }
    return result;
  }

  private void add(List<String> lines, boolean aiken, FileLocation place, Set<String> ids) {
    try {
      ImportedQuestion question =
          aiken
              ? AikenFormat.read(lines)
              : GiftFormat.read(
                  lines,
                  detail -> losses.add(new CourseProblem(place, "imported, but " + detail + ".")));
      String source = String.valueOf(place.file().getFileName()).replaceFirst("\\.\\w+$", "");
      String stem = slug(source + " " + question.name());
      String id = stem;
      for (int number = question.name().isEmpty() ? 1 : 2;
          ids.contains(id) || (question.name().isEmpty() && id.equals(stem));
          number++) {
        id = stem + "-" + number;
      }
      ids.add(id);
      blocks.add(QuestionBlock.of(id, question));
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
