package org.lectern.grader.course;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** How a kind's exercises are written: the part of a {@code Kind} that the course reader needs. */
public interface ExerciseFormat {
  /** The kind's name, in small letters. No other kind has it. */
  String name();

  /** How the names of the solution and the answers end, such as {@code .sql}. */
  String extension();

  /** What starts a comment line. A wrong answer's hint is written in such lines. */
  String comment();

  /** What an author writes after {@code kind:} or a code fence. Two kinds may share it. */
  default String language() {
    return name();
  }

  /** The option that selects this kind among those of its language. The first one needs none. */
  default String selectedBy() {
    return "";
  }

  /** Whether a learner's file, whose name is given in small letters, can hold an answer. */
  default boolean acceptsFile(String name) {
    return name.endsWith(extension());
  }

  /** Whether an answer may be several files. Its judge then takes {@code AnswerFiles}. */
  default boolean takesSeveralFiles() {
    return false;
  }

  /** Whether it reads {@link ProjectFiles} from an exercise's folder. */
  default boolean takesProjects() {
    return false;
  }

  /** The files that it reads from an exercise's folder. A name that ends in / is a folder. */
  List<String> files();

  /** Whether its examples run on the lesson's database when they name none. */
  default boolean usesLessonDatabase() {
    return false;
  }

  /**
   * Whether answers are queries on the sample database. The editor then suggests its names, and the
   * task shows the columns that the solution returns.
   */
  default boolean queriesTables() {
    return false;
  }

  /** The names that an example's fence may set, as {@code start=/hello} does. */
  default Set<String> fenceOptions() {
    return Set.of();
  }

  /** Reads the options into a record, or throws {@link WrittenOptions#fault}. */
  default ExerciseOptions readOptions(WrittenOptions written) {
    written.allowOnly(List.of(), "a " + name() + " exercise has no option \"%s\".");
    return new ExerciseOptions.None();
  }

  /** The format that an author chose at this place, by its language and options. */
  static <T extends ExerciseFormat> T find(
      List<T> all, String language, WrittenOptions options, FileLocation place) {
    List<T> named =
        all.stream()
            .filter(format -> format.language().equals(language.toLowerCase(Locale.ROOT)))
            .toList();
    if (named.isEmpty()) {
      List<String> known = all.stream().map(ExerciseFormat::language).distinct().toList();
      throw new CourseException(
          place,
          "Lectern cannot run \"" + language + "\". It runs " + String.join(", ", known) + ".");
    }
    return named.stream()
        .filter(format -> !options.all(format.selectedBy()).isEmpty())
        .findFirst()
        .orElse(named.get(0));
  }
}
