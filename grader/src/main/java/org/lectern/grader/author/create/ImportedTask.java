package org.lectern.grader.author.create;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.course.Markdown;

/**
 * The text of {@code exercise.md}, made from an assignment's Markdown files.
 *
 * @param sources the files that it was made from
 * @param lostLinks the addresses that lead to files of the project, which a task cannot show
 */
record ImportedTask(String markdown, List<String> sources, List<String> lostLinks) {
  private static final List<String> EXERCISM =
      List.of(".docs/introduction.md", ".docs/instructions.md", ".docs/instructions.append.md");
  private static final String HINTS = ".docs/hints.md";
  private static final List<String> USUAL =
      List.of("assignment", "task", "instructions", "exercise", "readme");
  private static final Pattern TITLE = Pattern.compile("\\A\\s*# +(.+?)[ #]*\n");
  private static final Pattern FENCE = Pattern.compile(" *(`{3,}|~{3,})(.*)");
  private static final Pattern DEFINITION = Pattern.compile("(?m)^(\\[[^]\n]+]): .*\n?");

  static ImportedTask of(ProjectFolder project, String module, String usualTitle)
      throws IOException {
    List<String> sources =
        new ArrayList<>(EXERCISM.stream().filter(project.paths()::contains).toList());
    boolean exercism = !sources.isEmpty();
    if (!exercism) {
      USUAL.stream()
          .flatMap(
              name ->
                  project.paths().stream()
                      .filter(
                          path ->
                              path.matches(
                                  "(?i)("
                                      + Pattern.quote(module)
                                      + "|docs/)?"
                                      + name
                                      + "(\\.md|\\.markdown|\\.txt)?")))
          .findFirst()
          .ifPresent(sources::add);
    }
    StringBuilder joined = new StringBuilder();
    for (String source : sources) {
      // Exercism's last part has a heading that is never shown.
      joined
          .append(
              source.contains(".append.")
                  ? TITLE.matcher(project.text(source)).replaceFirst("")
                  : project.text(source))
          .append("\n\n");
    }
    Matcher heading = TITLE.matcher(joined);
    boolean titled = !exercism && heading.find();
    String task = asPartOfAPage(joined.substring(titled ? heading.end() : 0)).strip();
    String hints = hints(project.text(HINTS));
    if (!hints.isEmpty()) {
      sources.add(HINTS);
    }
    String body = (task.isEmpty() ? "Write code that passes the tests." : task) + "\n" + hints;
    List<String> lost =
        Markdown.links(body).stream()
            .filter(address -> !address.matches("(?i)https?://.*"))
            .distinct()
            .toList();
    for (String address : lost) {
      String quoted = "<?" + Pattern.quote(address) + ">?";
      body =
          body.replaceAll("!?\\[([^]]*)]\\(" + quoted + "( [^)]*)?\\)", "$1")
              .replaceAll("(?m)^ *\\[[^]]+]: *" + quoted + "( .*)?$", "");
    }
    String title =
        new GsonBuilder()
            .disableHtmlEscaping()
            .create()
            .toJson(titled ? heading.group(1) : usualTitle);
    return new ImportedTask("---\ntitle: " + title + "\nkind: java\n---\n" + body, sources, lost);
  }

  /** Puts the headings beneath the page's own, and turns Exercism's notes into quotations. */
  private static String asPartOfAPage(String markdown) {
    StringBuilder text = new StringBuilder();
    String open = "";
    boolean note = false;
    for (String line : markdown.lines().toList()) {
      Matcher fence = FENCE.matcher(line);
      boolean wasNote = note;
      if (fence.matches() && open.isEmpty()) {
        open = fence.group(1);
        note = fence.group(2).strip().startsWith("exercism/");
      } else if (fence.matches() && fence.group(1).startsWith(open) && fence.group(2).isBlank()) {
        open = "";
        note = false;
      }
      text.append(
              note != wasNote
                  ? ""
                  : note
                      ? "> " + line
                      : open.isEmpty() ? line.replaceFirst("^(#{1,4})#{0,2} ", "##$1 ") : line)
          .append('\n');
    }
    return text.toString();
  }

  /** One hint for each section of the file, with the link definitions that it needs. */
  private static String hints(String markdown) {
    List<MatchResult> definitions = DEFINITION.matcher(markdown).results().toList();
    StringBuilder hints = new StringBuilder();
    for (String section :
        DEFINITION
            .matcher(TITLE.matcher(markdown).replaceFirst(""))
            .replaceAll("")
            .split("(?m)^(?=## )")) {
      StringBuilder hint =
          new StringBuilder(section.strip().replaceFirst("^## +(.*)", "**$1**")).append("\n\n");
      definitions.stream()
          .filter(
              each ->
                  section.toLowerCase(Locale.ROOT).contains(each.group(1).toLowerCase(Locale.ROOT)))
          .forEach(each -> hint.append(each.group().strip()).append('\n'));
      if (!section.replaceFirst("^## .*", "").isBlank()) {
        hints
            .append("1. ")
            .append(hint.toString().indent(3).strip().replaceAll("(?m)^ +$", ""))
            .append("\n\n");
      }
    }
    return hints.isEmpty() ? "" : "\n## Hints\n\n" + hints.toString().strip() + "\n";
  }
}
