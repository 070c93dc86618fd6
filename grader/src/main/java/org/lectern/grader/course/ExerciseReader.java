package org.lectern.grader.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.Spelling;

/**
 * Reads exercise folders, and the sample databases that they share with lessons.
 *
 * @param sharedDatabases those that were read, by name, so that all their users hold the same text
 */
record ExerciseReader(
    Path root,
    int javaLevel,
    InheritedDialects dialects,
    List<? extends ExerciseFormat> formats,
    Map<String, DatabaseScripts> sharedDatabases) {
  static final String TASK_FILE = "exercise.md";

  private static final Set<String> OWN_FIELDS =
      Set.of(
          "title",
          "kind",
          "database",
          "equivalent",
          "copied-in",
          VariantsReader.FIELD,
          SqlDialect.FIELD,
          GivenFiles.FIELD);
  private static final List<String> DATABASE_FILES =
      List.of(DatabaseScripts.SCHEMA, DatabaseScripts.DATA);
  private static final int MAX_DEPTH = 8;

  /** Each exercise's folder, by id. */
  Map<String, Path> folders() {
    Map<String, Path> folders = new TreeMap<>();
    for (Path task : CourseFiles.find(root, MAX_DEPTH, TASK_FILE)) {
      Path folder = task.getParent();
      if (task.endsWith(TASK_FILE) && folder != null && !folder.equals(root)) {
        folders.put(CourseFiles.relative(root, folder), folder);
      }
    }
    return folders;
  }

  ExerciseEntry read(String id, Path folder) {
    FrontMatter page = FrontMatter.read(folder.resolve(TASK_FILE));
    YamlFields fields = page.fields();
    String title = fields.text("title");
    String language = fields.text("kind");
    Map<String, List<String>> values = new TreeMap<>();
    for (String key : fields.keys()) {
      if (!OWN_FIELDS.contains(key)) {
        values.put(key, fields.texts(key));
      }
    }
    WrittenOptions options = new WrittenOptions(values);
    ExerciseFormat format = ExerciseFormat.find(formats, language, options, fields.place("kind"));
    ProjectReader reader = new ProjectReader(folder);
    if (reader.isProject() && !format.takesProjects()) {
      throw new CourseException(
          new FileLocation(folder.resolve(ProjectFiles.SOLUTION), 0),
          "a "
              + format.name()
              + " exercise cannot be a project. Put its solution in solution"
              + format.extension()
              + ".");
    }
    ProjectFiles project = format.takesProjects() ? reader.files() : ProjectFiles.NONE;
    boolean isProject = reader.isProject();
    if (isProject && fields.has(GivenFiles.FIELD)) {
      throw fields.fault(
          GivenFiles.FIELD,
          "a project cannot build on an exercise. Put the code that it gives in "
              + ProjectFiles.GIVEN
              + ".");
    }
    NamedAnswers named = new NamedAnswers(folder, format, project.solution());
    Exercise exercise =
        new Exercise(
            id,
            format,
            options.readBy(format),
            isProject ? project.solution().joined() : solution(folder, format),
            files(folder, fields)
                .withProject(project)
                .in(SqlDialect.in(fields).orElseGet(() -> dialects.of(folder.resolve(TASK_FILE)))),
            named.wrong(),
            javaLevel);
    TaskSections sections = TaskSections.of(page.body());
    ExerciseEntry written =
        new ExerciseEntry(
            exercise,
            options,
            folder,
            title,
            sections.task(),
            sections.hints(),
            sections.explanation(),
            isProject
                ? reader.starter()
                : AnswerFiles.of(
                    CourseFiles.readIfPresent(folder.resolve("starter" + format.extension()))),
            named.right(),
            equivalentMutants(fields),
            fields.has("copied-in") ? fields.texts("copied-in") : List.of(),
            Variation.none());
    return ExerciseTemplate.first(written, fields);
  }

  ExerciseFormat format(String language, FileLocation place) {
    return ExerciseFormat.find(formats, language, WrittenOptions.NONE, place);
  }

  /** Whether a fence of this language may have the word {@code name=VALUE}. */
  boolean isFenceOption(String language, String name) {
    return formats.stream()
        .anyMatch(
            format -> format.language().equals(language) && format.fenceOptions().contains(name));
  }

  /** What an example or a question runs in. */
  Exercise setting(
      ExerciseFormat format,
      String database,
      @Nullable SqlDialect dialect,
      Map<String, String> ownFiles,
      FileLocation place) {
    ExerciseFiles files = ExerciseFiles.of(ownFiles);
    if (!database.isEmpty()) {
      files = files.withDatabase(sharedDatabase(database, place));
    }
    files = files.in(Objects.requireNonNullElse(dialect, dialects.ofCourse()));
    return Exercise.setting("examples/" + database, format, files, javaLevel);
  }

  /**
   * The same setting for an example that is a servlet, or builds on exercises, or both.
   *
   * @param views the files of its site, from the fences directly above it
   */
  Exercise extend(
      Exercise setting, Map<String, String> words, Map<String, String> views, FileLocation place) {
    Map<String, List<String>> values = new TreeMap<>();
    words.forEach((name, value) -> values.put(name, List.of(value.split(",", -1))));
    GivenFiles given = new GivenFiles(root);
    Objects.requireNonNullElse(values.remove(GivenFiles.FIELD), List.<String>of())
        .forEach(id -> given.on(id, place));
    Map<String, String> own = setting.files().byPath();
    views.forEach((path, text) -> own.put(ExerciseFiles.SITE + path, text));
    ExerciseFiles files =
        given.beneath(ExerciseFiles.of(own).withDatabase(setting.database())).in(setting.dialect());
    WrittenOptions options = new WrittenOptions(values);
    ExerciseFormat format =
        ExerciseFormat.find(formats, setting.format().language(), options, place);
    return new Exercise(
        setting.id(), format, options.readBy(format), "", files, List.of(), javaLevel);
  }

  private static String solution(Path folder, ExerciseFormat format) {
    Path file = folder.resolve("solution" + format.extension());
    String solution = CourseFiles.readIfPresent(file);
    if (solution.isBlank()) {
      throw new CourseException(
          new FileLocation(file, 0),
          "the solution is missing. Write the model answer in this file.");
    }
    return solution;
  }

  private ExerciseFiles files(Path folder, YamlFields fields) {
    Map<String, String> texts = present(folder, DATABASE_FILES);
    if (fields.has("database") && !texts.isEmpty()) {
      throw fields.fault(
          "database",
          "the exercise has its own schema.sql or data.sql, and names a shared database too. Keep one.");
    }
    texts.putAll(GivenFiles.in(folder));
    // Those of every kind, since they are all part of the fingerprint that the site has stored.
    for (String name : formats.stream().flatMap(format -> format.files().stream()).toList()) {
      texts.putAll(
          name.endsWith("/")
              ? CourseFiles.readAll(folder, name, MAX_DEPTH, "")
              : present(folder, List.of(name)));
    }
    ExerciseFiles files = ExerciseFiles.of(texts);
    if (fields.has("database")) {
      files = files.withDatabase(sharedDatabase(fields.text("database"), fields.place("database")));
    }
    return new GivenFiles(root).of(folder, fields).beneath(files);
  }

  private DatabaseScripts sharedDatabase(String name, FileLocation place) {
    return sharedDatabases.computeIfAbsent(name, unread -> readDatabase(name, place));
  }

  private DatabaseScripts readDatabase(String name, FileLocation place) {
    Path databases = root.resolve("databases");
    List<String> names = new ArrayList<>();
    for (Path schema : CourseFiles.find(databases, 2, DatabaseScripts.SCHEMA)) {
      Path folder = Objects.requireNonNull(schema.getParent());
      names.add(CourseFiles.relative(databases, folder));
      if (names.contains(name)) {
        Map<String, String> scripts = present(folder, DATABASE_FILES);
        return new DatabaseScripts(
            name,
            scripts.get(DatabaseScripts.SCHEMA),
            scripts.get(DatabaseScripts.DATA),
            SqlDialect.DEFAULT);
      }
    }
    throw new CourseException(
        place,
        "there is no exercises/databases/"
            + name
            + "/schema.sql."
            + Spelling.suggestion(name, names));
  }

  private static Map<String, String> present(Path folder, List<String> names) {
    Map<String, String> files = new TreeMap<>();
    for (String name : names) {
      if (Files.exists(folder.resolve(name))) {
        files.put(name, CourseFiles.read(folder.resolve(name)));
      }
    }
    return files;
  }

  private static Map<String, String> equivalentMutants(YamlFields fields) {
    Map<String, String> reasons = new LinkedHashMap<>();
    for (YamlFields mutant : fields.mappings("equivalent")) {
      mutant.allowOnly("mutant", "why");
      reasons.put(mutant.text("mutant"), mutant.text("why"));
    }
    return reasons;
  }
}
