package org.lectern.grader.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/**
 * The files that the code of an exercise or example runs with.
 *
 * @param given in the order in which it is compiled
 * @param site the files of a servlet's site, by their paths inside {@code webapp/}
 * @param own the files that {@link ExerciseFormat#files} names, such as {@code tests.jsh}
 * @param project the files under {@code src/}
 */
public record ExerciseFiles(
    DatabaseScripts database,
    List<GivenSource> given,
    Map<String, String> site,
    Map<String, String> own,
    ProjectFiles project) {
  public static final String SITE = "webapp/";
  static final String GIVEN = "given/";
  public static final ExerciseFiles NONE = of(Map.of());

  /** Sorts files into the parts, by their paths from an exercise's folder. */
  public static ExerciseFiles of(Map<String, String> files) {
    List<GivenSource> given = new ArrayList<>();
    Map<String, String> site = new TreeMap<>();
    Map<String, String> own = new TreeMap<>(files);
    DatabaseScripts database =
        new DatabaseScripts(
            "",
            own.remove(DatabaseScripts.SCHEMA),
            own.remove(DatabaseScripts.DATA),
            SqlDialect.DEFAULT);
    for (String path : List.copyOf(own.keySet())) {
      if (path.startsWith(GIVEN)) {
        given.add(new GivenSource("", 0, path, own.remove(path)));
      } else if (path.startsWith(SITE)) {
        site.put(path.substring(SITE.length()), own.remove(path));
      }
    }
    return new ExerciseFiles(database, given, site, own, ProjectFiles.NONE);
  }

  /** Every file's text. A path is from the exercise's folder, or a {@link GivenSource#name}. */
  public Map<String, String> byPath() {
    Map<String, String> files = new TreeMap<>(own);
    files.putAll(database.byFile());
    files.putAll(project.byPath());
    given.forEach(source -> files.put(source.name(), source.code()));
    site.forEach((path, text) -> files.put(SITE + path, text));
    return files;
  }

  /** The ids of the exercises and shared folders whose code is given. */
  public List<String> builtOn() {
    return given.stream().map(GivenSource::owner).filter(id -> !id.isEmpty()).distinct().toList();
  }

  public ExerciseFiles withDatabase(DatabaseScripts other) {
    return new ExerciseFiles(other, given, site, own, project);
  }

  public ExerciseFiles withProject(ProjectFiles other) {
    return new ExerciseFiles(database, given, site, own, other);
  }

  public ExerciseFiles in(SqlDialect dialect) {
    return withDatabase(database.in(dialect));
  }

  /** Leaves out the given code and site files whose path and text match. */
  public ExerciseFiles without(BiPredicate<String, String> unwanted) {
    Map<String, String> kept = new TreeMap<>(site);
    kept.entrySet().removeIf(file -> unwanted.test(SITE + file.getKey(), file.getValue()));
    List<GivenSource> code =
        given.stream().filter(source -> !unwanted.test(source.path(), source.code())).toList();
    return new ExerciseFiles(database, code, kept, own, project);
  }
}
