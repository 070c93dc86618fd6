package org.lectern.grader.course;

import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lesson's file, parsed but not yet linked to the rest of the course. */
record LessonPage(
    Path file,
    String id,
    String title,
    @Nullable SqlDialect dialect,
    YamlFields fields,
    Document document,
    int bodyLine,
    List<String> anchors) {

  static LessonPage read(Path file) {
    FrontMatter page = FrontMatter.read(file);
    YamlFields fields = page.fields();
    fields.allowOnly("id", "title", "database", SqlDialect.FIELD);
    Document document = Markdown.parse(page.body());
    List<String> anchors =
        Markdown.all(document, Heading.class).stream().map(Heading::getAnchorRefId).toList();
    return new LessonPage(
        file,
        fields.id(),
        fields.text("title"),
        SqlDialect.in(fields).orElse(null),
        fields,
        document,
        page.bodyLine(),
        anchors);
  }

  FileLocation place(Node node) {
    return new FileLocation(file, bodyLine + node.getStartLineNumber());
  }
}
