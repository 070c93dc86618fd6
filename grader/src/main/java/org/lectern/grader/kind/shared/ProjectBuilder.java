package org.lectern.grader.kind.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.SourceFiles;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.JavaOutline;
import org.lectern.grader.verdict.Failure;
import org.objectweb.asm.tree.ClassNode;

/** Builds an answer to a project with javac, beside the given files. */
final class ProjectBuilder {
  private final Toolchain toolchain;
  private final ProjectFiles project;
  private final boolean withTests;

  /** The text of the given file that declares each class. */
  private final Map<String, String> given = new HashMap<>();

  ProjectBuilder(Toolchain toolchain, ProjectFiles project) {
    this.toolchain = toolchain;
    this.project = project;
    this.withTests = HandedInFiles.hasTests(project.solution().joined());
    project
        .given()
        .files()
        .values()
        .forEach(text -> JavaOutline.of(text).classNames().forEach(name -> given.put(name, text)));
  }

  BuiltAnswer build(AnswerFiles answer, boolean watchOverflow) throws CodeRefusedException {
    Map<String, String> own = new TreeMap<>();
    List<String> notes = new ArrayList<>();
    for (Map.Entry<String, String> file :
        HandedInFiles.code(answer, withTests).files().entrySet()) {
      JavaOutline outline = JavaOutline.of(file.getValue());
      List<String> taken = outline.classNames().stream().filter(given::containsKey).toList();
      String path =
          file.getKey().equals(AnswerFiles.UNNAMED) && !outline.types().isEmpty()
              ? outline.types().get(0) + ".java"
              : file.getKey();
      if (taken.isEmpty()) {
        own.put(answer.files().containsKey(path) ? file.getKey() : path, file.getValue());
      } else if (taken.size() < outline.types().size()) {
        throw new CodeRefusedException(
            path + ": the exercise gives the class " + taken.get(0) + ". Remove yours.");
      } else if (!squeeze(file.getValue()).equals(squeeze(given.getOrDefault(taken.get(0), "")))) {
        notes.add(
            "The exercise gives "
                + taken.get(0)
                + ", so your changes to "
                + path
                + " were not used.");
      }
    }
    SourceFiles files = new SourceFiles(new AnswerFiles(own), project.given());
    SourceFiles.run(files);
    try {
      List<ClassNode> classes = own.isEmpty() ? List.of() : toolchain.javac().compileAnswer(files);
      if (classes.isEmpty()) {
        throw new CodeRefusedException("Your answer has no class of its own yet.");
      }
      JavaSource source = tokens(files);
      return new BuiltAnswer(
          files,
          source,
          classes,
          toolchain.admit(source, classes, watchOverflow),
          String.join(" ", notes));
    } catch (CodeRefusedException refusal) {
      Failure failure = files.locate(refusal.failure());
      notes.add(0, failure.message());
      throw new CodeRefusedException(
          new Failure(failure.status(), String.join("\n\n", notes), failure.position()));
    }
  }

  /**
   * Tokens serve only to find loops and to give advice, so code that javac takes can do without.
   */
  private static JavaSource tokens(SourceFiles files) throws CodeRefusedException {
    try {
      return files.source();
    } catch (CodeRefusedException unusual) {
      return JavaSource.of("");
    }
  }

  private static String squeeze(String text) {
    return text.replaceAll("[\\s\\uFEFF]", "");
  }
}
