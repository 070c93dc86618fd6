package org.lectern.grader.kind.servlet;

import jakarta.servlet.http.HttpServlet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.shared.JavaOptions;
import org.lectern.grader.kind.shared.JvmKind;
import org.lectern.grader.kind.shared.Toolchains;

/** Exercises of {@code kind: java} that have the option {@code servlet}: the answer is a site. */
public final class ServletKind extends JvmKind {
  private static final String IMPORTS =
      "import jakarta.servlet.*;import jakarta.servlet.annotation.*;import jakarta.servlet.http.*;";

  public ServletKind() {
    super("servlet");
  }

  @Override
  public String language() {
    return "java";
  }

  @Override
  public String selectedBy() {
    return "servlet";
  }

  @Override
  public Set<String> fenceOptions() {
    return Set.of("servlet", "start");
  }

  @Override
  public JudgeFactory start() {
    Toolchains toolchains =
        new Toolchains(IMPORTS, List.of("servlet.txt"), HttpServlet.class, Jsoup.class);
    return exercise -> ServletJudge.of(exercise, toolchains.of(exercise));
  }

  @Override
  public String startAddress(Exercise exercise) {
    return exercise.options() instanceof JavaOptions options ? options.start() : "/";
  }

  /** Each test gets a new site. */
  @Override
  public boolean slowToGrade() {
    return true;
  }
}
