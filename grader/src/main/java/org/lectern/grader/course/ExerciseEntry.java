package org.lectern.grader.course;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lectern.grader.text.AnswerFiles;

/**
 * An exercise with the parts that only people read.
 *
 * @param writtenOptions the front matter that was read into the exercise's options
 * @param task Markdown; {@link Course#html} renders it, as it does hints and explanation
 * @param hints from a nudge to nearly the answer
 * @param explanation why the solution works, or empty
 * @param rightAnswers other answers that must pass, by file name
 * @param equivalentMutants why each of these changes leaves the solution right
 * @param copiedIn the files that are meant to hold the solution too, from the course's folder
 */
public record ExerciseEntry(
    Exercise exercise,
    WrittenOptions writtenOptions,
    Path folder,
    String title,
    String task,
    List<String> hints,
    String explanation,
    AnswerFiles starterFiles,
    Map<String, AnswerFiles> rightAnswers,
    Map<String, String> equivalentMutants,
    List<String> copiedIn,
    Variation<ExerciseEntry> variation) {

  public String id() {
    return exercise.id();
  }

  /** The starter as one text. */
  public String starter() {
    return starterFiles.joined();
  }

  /** The file that holds the front matter and the task. */
  public FileLocation place() {
    return new FileLocation(folder.resolve(ExerciseReader.TASK_FILE), 0);
  }

  public Variants variants() {
    return variation.variants();
  }

  /** The variant whose values it holds. A course gives the first. */
  public Variant variant() {
    return variation.variant();
  }

  /** The same exercise in another variant. {@link Variant#NONE} gives the first. */
  public ExerciseEntry in(Variant other) {
    return variation.in(other, this);
  }
}
