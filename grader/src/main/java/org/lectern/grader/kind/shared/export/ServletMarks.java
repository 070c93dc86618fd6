package org.lectern.grader.kind.shared.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaToken;

/**
 * Gives each servlet the {@code @WebServlet} that Tomcat needs, where Lectern goes by the exercise.
 */
final class ServletMarks {
  private static final String CALL =
      """

        @Override
        protected void do%1$s(HttpServletRequest request, HttpServletResponse response)
            throws ServletException {
          try {
            answer%1$s(request, response);
          } catch (Exception e) {
            throw new ServletException(e);
          }
        }
      """;

  private ServletMarks() {}

  /** Marks an answer's servlet that has no address, or makes one for its bare methods. */
  static SnippetFile added(SnippetFile answer, String address, List<SnippetFile> given)
      throws CodeRefusedException {
    if (answer.parts().stream().anyMatch(part -> !part.servletMark().isEmpty())) {
      return answer;
    }
    String mark = "@WebServlet(\"" + address.replaceAll("[\"\\\\]", "\\\\$0") + "\")\n";
    Map<String, String> parents = new HashMap<>();
    Stream.concat(given.stream(), Stream.of(answer))
        .flatMap(file -> file.parts().stream())
        .filter(CodePart::isType)
        .forEach(type -> parents.put(type.name(), type.parent()));
    Predicate<CodePart> isServlet =
        part ->
            part.isType()
                && !part.has("abstract")
                && answer.parts().stream().noneMatch(other -> other.parent().equals(part.name()))
                && Stream.iterate(part.name(), name -> parents.getOrDefault(name, ""))
                    .limit(parents.size() + 1L)
                    .anyMatch("HttpServlet"::equals);
    if (answer.parts().stream().anyMatch(isServlet)) {
      return answer.rewritten(
          part ->
              isServlet.test(part)
                  ? part.edited(List.of(CodePart.Edit.before(part.tokens().get(0), mark)))
                  : part.text(),
          "");
    }
    List<String> methods =
        Stream.of("Get", "Post").filter(name -> answer.names().contains("do" + name)).toList();
    return methods.isEmpty()
        ? answer
        : answer
            .renamed(Map.of("doGet", "answerGet", "doPost", "answerPost"))
            .rewritten(
                CodePart::text,
                mark
                    + "public class AnswerServlet extends HttpServlet {"
                    + methods.stream().map(CALL::formatted).collect(Collectors.joining())
                    + "}");
  }

  /** The files, in which an address belongs only to the last servlet that asks for it. */
  static List<SnippetFile> lastOnly(List<SnippetFile> files) throws CodeRefusedException {
    List<SnippetFile> kept = new ArrayList<>(files);
    Set<String> taken = new HashSet<>();
    for (int i = files.size() - 1; i >= 0; i--) {
      kept.set(i, files.get(i).rewritten(part -> without(taken, part), ""));
      files.get(i).parts().forEach(part -> taken.addAll(part.addresses()));
    }
    return kept;
  }

  private static String without(Set<String> taken, CodePart servlet) {
    List<String> left =
        servlet.addresses().stream().filter(address -> !taken.contains(address)).toList();
    if (left.size() == servlet.addresses().size()) {
      return servlet.text();
    }
    List<JavaToken> mark = servlet.servletMark();
    return servlet.edited(
        List.of(
            new CodePart.Edit(
                mark.get(0).offset(),
                CodePart.end(mark.get(mark.size() - 1)),
                left.isEmpty() ? "" : "@WebServlet({" + String.join(", ", left) + "})")));
  }
}
