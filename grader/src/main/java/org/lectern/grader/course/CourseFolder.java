package org.lectern.grader.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.Spelling;

/** A course on disk. It reads on demand, so that grading one answer does not parse every lesson. */
public final class CourseFolder {
  private final Path folder;
  private final CourseOutline outline;
  private final ExerciseReader reader;
  private final Map<String, Path> exerciseFolders;
  private final Map<String, ExerciseEntry> exercises = new ConcurrentHashMap<>();
  private @Nullable Course course;

  /** Throws a {@link CourseException}, as every method here does, if the files are at fault. */
  public CourseFolder(Path folder, List<? extends ExerciseFormat> formats) {
    this.folder = folder.normalize();
    if (!Files.isDirectory(folder.resolve("exercises"))
        && !Files.isDirectory(folder.resolve("lessons"))) {
      throw new CourseException(
          new FileLocation(folder.toAbsolutePath().normalize(), 0),
          "this is not a course: it has no exercises or lessons folder.");
    }
    Path lessons = this.folder.resolve("lessons");
    outline = CourseOutline.read(lessons);
    reader =
        new ExerciseReader(
            this.folder.resolve("exercises"),
            outline.javaLevel(),
            new InheritedDialects(lessons, outline),
            formats,
            new ConcurrentHashMap<>());
    exerciseFolders = reader.folders();
  }

  public Path path() {
    return folder;
  }

  public int javaLevel() {
    return outline.javaLevel();
  }

  /** The dialect of all SQL in the course that names no other. */
  public SqlDialect dialect() {
    return outline.dialect();
  }

  public Set<String> exerciseIds() {
    return Collections.unmodifiableSet(exerciseFolders.keySet());
  }

  public boolean hasExercise(String id) {
    return exerciseFolders.containsKey(id);
  }

  public ExerciseEntry exercise(String id) {
    Path home = exerciseFolders.get(Normalizer.normalize(id, Normalizer.Form.NFC));
    if (home == null) {
      throw new CourseException(
          new FileLocation(folder.resolve("exercises"), 0),
          "there is no exercise \"" + id + "\"." + suggestion(id));
    }
    return exercises.computeIfAbsent(id, unread -> reader.read(id, home));
  }

  /** The whole course, or an exception with every problem in it. */
  public synchronized Course course() {
    if (course == null) {
      ProblemCollector problems = new ProblemCollector();
      Map<String, ExerciseEntry> all = new TreeMap<>();
      for (String id : exerciseFolders.keySet()) {
        problems.attempt(() -> exercise(id)).ifPresent(entry -> all.put(id, entry));
      }
      List<Chapter> chapters =
          new ChapterReader(folder.resolve("lessons"), reader, exerciseFolders, problems)
              .read(outline);
      problems.throwIfAny();
      course =
          new Course(
              Course.DEFAULT_KEY,
              folder,
              outline.title(),
              outline.description(),
              chapters,
              Collections.unmodifiableMap(all));
    }
    return course;
  }

  /** A sentence that offers the exercise whose id was probably meant, or nothing. */
  public String suggestion(String id) {
    return exerciseFolders.keySet().stream()
        .filter(known -> known.endsWith("/" + id) || id.endsWith("/" + known))
        .findFirst()
        .map(known -> " Did you mean " + known + "?")
        .orElseGet(() -> Spelling.suggestion(id, exerciseFolders.keySet()));
  }
}
