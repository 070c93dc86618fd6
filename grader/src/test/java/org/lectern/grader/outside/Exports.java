package org.lectern.grader.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.tools.ToolProvider;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Example;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.kind.ExportOrder;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.database.mysql.RealServer;
import org.lectern.grader.runtime.database.registry.Engines;
import org.lectern.grader.text.AnswerFiles;

/** Exports code, and compiles the project in this process, which is much faster than Maven. */
final class Exports {
  private static final Map<String, JudgeFactory> KINDS = new HashMap<>();

  /** A solution, a right answer or an example. */
  record Code(String name, Exercise setting, AnswerFiles files) {
    Judge judge() {
      return KINDS
          .computeIfAbsent(setting.format().name(), kind -> Kind.of(setting).start())
          .prepare(setting);
    }

    ExportedProject export() {
      ExportedProject project =
          Kind.of(setting).export(setting, new ExportOrder(name, "", files, true, List.of()));
      assertThat(project.failure()).isNull();
      return project;
    }
  }

  private Exports() {}

  /** The course's code, of the exercises and examples that match. */
  static List<Code> ofTheCourse(Predicate<Exercise> wanted) {
    Course course = new CourseFolder(Path.of(".."), Kinds.ALL).course();
    List<Code> all = new ArrayList<>();
    for (ExerciseEntry entry : course.exercises().values()) {
      all.add(new Code(entry.id(), entry.exercise(), entry.exercise().solutionFiles()));
      entry
          .rightAnswers()
          .forEach(
              (name, files) -> all.add(new Code(entry.id() + " " + name, entry.exercise(), files)));
    }
    course.blocks(Example.class).stream()
        .filter(example -> !example.fails() && example.varies() == null)
        .forEach(
            example ->
                all.add(new Code(example.id(), example.setting(), AnswerFiles.of(example.code()))));
    return all.stream()
        .filter(
            code ->
                wanted.test(code.setting())
                    && code.name().matches(System.getProperty("only", ".*")))
        .toList();
  }

  /** Builds the project in a folder, on a new database of the real MySQL. Returns its classes. */
  static Path build(Code code, Path folder) throws Exception {
    ExportedProject project = code.export();
    project.writeTo(folder);
    Path classes = Files.createDirectories(folder.resolve("src/main/webapp/WEB-INF/classes"));
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
    for (Map.Entry<String, byte[]> file : project.files().entrySet()) {
      if (file.getKey().endsWith(".java")) {
        arguments.add(folder.resolve(file.getKey()).toString());
      } else if (file.getKey().startsWith("src/main/resources/")) {
        Files.write(classes.resolve(Path.of(file.getKey()).getFileName()), file.getValue());
      }
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    if (code.setting().database().schema() != null
        && code.setting().dialect() != SqlDialect.DERBY) {
      Files.writeString(
          classes.resolve("database.properties"),
          "url=" + RealServer.newMySqlDatabase(Engines.databaseName(code.setting())));
    }
    return classes;
  }
}
