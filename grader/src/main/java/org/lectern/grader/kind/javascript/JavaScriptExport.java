package org.lectern.grader.kind.javascript;

import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.ExportOrder;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.kind.ProjectWriter;
import org.lectern.grader.kind.shared.export.MavenProject;

/** Exports a script with its page, as a website whose one servlet gives the canned replies. */
final class JavaScriptExport {
  private static final String SCRIPT = "<script src=\"script.js\"></script>\n";

  private JavaScriptExport() {}

  static ExportedProject of(Exercise exercise, ExportOrder order) {
    MavenProject project = new MavenProject(exercise, order);
    project.asWebsite("/");
    ProjectWriter files = project.writer();
    String page = exercise.file("page.html");
    String head =
        page.matches("(?is)\\s*<!doctype.*") ? "" : "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n";
    files.add(MavenProject.SITE + "index.html", head + page.stripTrailing() + "\n" + SCRIPT);
    files.add(MavenProject.SITE + "script.js", order.code().joined());
    String replies = exercise.file("replies.json");
    if (!replies.isBlank()) {
      project.dependOn("json");
      project.support("CannedReplies");
      files.add(MavenProject.RESOURCES + "replies.json", replies);
    }
    files.explain(
        "The script",
        "Your code is `src/main/webapp/script.js`. What it logs is in the browser's console. "
            + (replies.isBlank()
                ? "It needs no server, so you can also open `index.html` beside it."
                : "`CannedReplies` answers its requests from `src/main/resources/replies.json`."));
    return project.finish();
  }
}
