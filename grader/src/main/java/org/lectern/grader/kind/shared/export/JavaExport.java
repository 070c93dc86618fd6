package org.lectern.grader.kind.shared.export;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.kind.ExportOrder;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.kind.ProjectWriter;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.JavaOutline;

/** Exports an exercise of Java, of servlets or of SQL. */
public final class JavaExport {
  private static final String TESTING = "Tests";
  private static final String RUN_TESTS =
      "`mvn test` runs the tests that are not hidden. Lectern checks more than these, so submit your answer there too.";

  private final Exercise exercise;
  private final ExportOrder order;
  private final MavenProject project;
  private final ProjectWriter writer;

  public JavaExport(Exercise exercise, ExportOrder order) {
    this.exercise = exercise;
    this.order = order;
    this.project = new MavenProject(exercise, order);
    this.writer = project.writer();
  }

  /** The answer is SQL, and a small program runs it. */
  public ExportedProject ofSql() {
    String sql = order.code().joined();
    writer.add(MavenProject.RESOURCES + "answer.sql", sql);
    project.support("RunAnswer");
    project.startAt("app.support.RunAnswer");
    writer.explain(
        MavenProject.RUNNING,
        "That runs `src/main/resources/answer.sql`, and prints its rows. You can also give the `.sql` files to your database's own client.");
    Set<String> found = MySqlOnly.in(sql);
    project.addDatabase(found.isEmpty() ? Map.of() : Map.of("answer.sql", found));
    return project.finish();
  }

  /** The answer is Java. {@code code} are those of its files that are compiled. */
  public ExportedProject ofJava(AnswerFiles code) throws CodeRefusedException {
    if (exercise.isProject()) {
      addProject(code);
    } else {
      addSnippets(LinkedCode.of(exercise, code));
    }
    return project.finish();
  }

  private void addSnippets(LinkedCode code) throws CodeRefusedException {
    exercise.checkOptions();
    SiteOptions options = (SiteOptions) exercise.options();
    VisibleTests tests =
        VisibleTests.of(
            order.withChecks() && options.servlet() == null ? exercise.file("tests.jsh") : "");
    JavaClasses classes = new JavaClasses(code, tests.file().mentions(), project.hasDatabase());
    Map<String, String> files = classes.files();
    boolean ownTests = files.values().stream().anyMatch(text -> text.contains("org.junit."));
    files.forEach(
        (name, text) -> {
          boolean isTest = text.contains("org.junit.") && name.endsWith("Test");
          writer.add(
              (isTest ? MavenProject.TESTS : MavenProject.SOURCES) + "app/" + name + ".java", text);
        });
    String start = classes.start().map(name -> "app." + name + ".main(new String[0]);").orElse("");
    if (options.servlet() != null) {
      project.fill(
          "onStart",
          start.isEmpty()
              ? ""
              : "try {\n      %s\n    } catch (Exception e) {\n      throw new IllegalStateException(e);\n    }"
                  .formatted(start));
      project.asWebsite(options.start());
      exercise.files().site().forEach((path, text) -> writer.add(MavenProject.SITE + path, text));
      if (code.parts().stream().anyMatch(part -> part.mentions().contains("Files"))) {
        writer.explain(
            MavenProject.RUNNING,
            "The code uses files. A relative path starts from the folder in which Tomcat was started, and Tomcat must be allowed to write there.");
      }
    } else if (classes.start().isPresent()) {
      project.startAt("app." + classes.start().get());
    } else {
      writer.explain(
          MavenProject.RUNNING,
          "`mvn compile` compiles the code in `src/main/java/app`. It has no `main` method yet.");
    }
    if (project.hasDatabase()) {
      project.addDatabase(mySqlOnly(code, classes));
    }
    if (!tests.isEmpty()) {
      addTests(tests, code, classes, start);
    }
    if (!tests.isEmpty() || ownTests) {
      project.fill("testScope", ownTests ? "compile" : "test");
      project.dependOn("tests");
      writer.explain(TESTING, RUN_TESTS);
    }
  }

  private void addTests(VisibleTests tests, LinkedCode code, JavaClasses classes, String start) {
    String name = classes.free("AnswerTest");
    writer.add(
        MavenProject.TESTS + "app/" + name + ".java",
        tests.asClass(name, classes, code.imports(), project.hasDatabase()));
    project.fill("runProgram", start);
    project.fill("resetTables", project.hasDatabase() ? "TestTables.reset();" : "");
    project.support(MavenProject.TESTS, "FreshStart");
    if (project.hasDatabase()) {
      project.support(MavenProject.TESTS, "TestTables");
      writer.explain(
          TESTING,
          "Each test gets a new copy of the sample, and leaves your database alone. On MySQL, the copy's name ends in `_lectern_test`, so the account must be allowed to create that.");
    }
  }

  private static Map<String, Set<String>> mySqlOnly(LinkedCode code, JavaClasses classes) {
    Map<String, Set<String>> files = new TreeMap<>();
    for (CodePart part : code.parts()) {
      String owner =
          part.isType()
              ? part.name()
              : classes.free(part.isMethod() || classes.start().isEmpty() ? "Program" : "Start");
      files.computeIfAbsent(owner + ".java", unseen -> new TreeSet<>()).addAll(MySqlOnly.in(part));
    }
    files.values().removeIf(Set::isEmpty);
    return files;
  }

  /** A project is ordinary Java already. */
  private void addProject(AnswerFiles code) {
    ProjectFiles files = exercise.files().project();
    Map<String, String> sources = new TreeMap<>();
    code.files().forEach((path, text) -> sources.put(pathOf(path, text), text));
    sources.putAll(files.given().files());
    sources.forEach((path, text) -> writer.add(MavenProject.SOURCES + path, text));
    files.tests().files().forEach((path, text) -> writer.add(MavenProject.TESTS + path, text));
    files
        .resources()
        .forEach(
            (path, bytes) -> {
              if (!path.startsWith(ProjectFiles.HIDDEN_RESOURCES)) {
                writer.add(path, bytes);
              }
            });
    sources.entrySet().stream()
        .filter(
            file ->
                JavaOutline.of(file.getValue()).code().matches("(?s).*\\bvoid\\s+main\\s*\\(.*"))
        .map(file -> file.getKey().replaceFirst("\\.java$", "").replace('/', '.'))
        .findFirst()
        .ifPresent(project::startAt);
    if (project.hasDatabase()) {
      project.addDatabase(Map.of());
      writer.explain(
          "The database",
          "Your classes are as you wrote them. To use this setting, get connections from `app.support.Database.connect()`.");
    }
    project.fill("testScope", "test");
    project.dependOn("tests");
    writer.explain(TESTING, RUN_TESTS);
  }

  /** Where javac looks for a file: under its package, and by the name of its public class. */
  private static String pathOf(String handedIn, String text) {
    JavaOutline outline = JavaOutline.of(text);
    String named = handedIn.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.java$", "");
    String type =
        outline.types().stream()
            .filter(
                name ->
                    Pattern.compile(
                            "\\bpublic\\s[\\w\\s-]*?\\b"
                                + Pattern.quote(name)
                                + "\\s*([({<]|extends|implements|permits)")
                        .matcher(outline.code())
                        .find())
            .findFirst()
            .orElse(
                outline.types().isEmpty() || outline.types().contains(named)
                    ? named
                    : outline.types().get(0));
    return (outline.packageName().isEmpty() ? "" : outline.packageName().replace('.', '/') + "/")
        + type
        + ".java";
  }
}
