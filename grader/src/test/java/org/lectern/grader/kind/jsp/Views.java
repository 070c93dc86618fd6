package org.lectern.grader.kind.jsp;

import java.util.List;
import java.util.Map;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.verdict.Verdict;

/** Makes judges for the tests. Each page gets its three libraries on its first line. */
final class Views {
  static final String LIBRARIES =
      "<%@ taglib prefix='c' uri='jakarta.tags.core' %><%@ taglib prefix='fmt' uri='jakarta.tags.fmt' %>"
          + "<%@ taglib prefix='fn' uri='jakarta.tags.functions' %>";

  private Views() {}

  static Judge judge(String model, String solution, Exercise.WrongAnswer... wrong) {
    return judge(Map.of(), model, solution, wrong);
  }

  static Judge judge(
      Map<String, List<String>> options,
      String model,
      String solution,
      Exercise.WrongAnswer... wrong) {
    Map<String, String> files =
        Map.of(
            "model.json", model,
            "includes/again.jsp", "<jsp:include page='again.jsp'/>",
            "includes/pasted.jspf", "<%@ include file='pasted.jspf' %>");
    return new JspKind()
        .start()
        .prepare(
            new Exercise(
                "view",
                Kinds.named("jsp"),
                new WrittenOptions(options).readBy(Kinds.named("jsp")),
                LIBRARIES + solution,
                ExerciseFiles.of(files),
                List.of(wrong),
                17));
  }

  static Verdict grade(Judge judge, String answer) {
    return judge.grade(LIBRARIES + answer);
  }
}
