package org.lectern.grader.kind;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lectern.grader.course.Exercise;

/** Collects the files of an {@link ExportedProject}, and the sections of its README. */
public final class ProjectWriter {
  private final String name;
  private final ExportOrder order;
  private final Map<String, String> files = new TreeMap<>();
  private final Map<String, List<String>> sections = new LinkedHashMap<>();

  public ProjectWriter(Exercise exercise, ExportOrder order) {
    this.name = ExportedProject.nameFor(exercise.id());
    this.order = order;
  }

  public String name() {
    return name;
  }

  public void add(String path, String text) {
    add(path, text.getBytes(UTF_8));
  }

  public void add(String path, byte[] bytes) {
    files.put(path, Base64.getEncoder().encodeToString(bytes));
  }

  /** Adds a paragraph of Markdown to the README, under a heading. */
  public void explain(String heading, String paragraph) {
    sections.computeIfAbsent(heading, unseen -> new ArrayList<>()).add(paragraph.strip());
  }

  public ExportedProject finish() {
    order.notes().forEach(note -> explain("Where the code comes from", note));
    if (!order.task().isBlank()) {
      explain("The task", order.task());
    }
    StringBuilder readme = new StringBuilder("# " + order.title() + "\n");
    sections.forEach(
        (heading, paragraphs) ->
            readme.append("\n## %s\n\n%s\n".formatted(heading, String.join("\n\n", paragraphs))));
    add("README.md", readme.toString());
    return new ExportedProject(name, files, null);
  }
}
