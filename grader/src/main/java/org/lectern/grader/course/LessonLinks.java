package org.lectern.grader.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vladsch.flexmark.ast.InlineLinkNode;
import com.vladsch.flexmark.ast.LinkNodeBase;
import com.vladsch.flexmark.ast.RefNode;
import com.vladsch.flexmark.ast.Reference;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.lectern.grader.text.Spelling;

/** Checks a lesson's links, which point at files as on GitHub, and points them at pages instead. */
record LessonLinks(
    Path root,
    Map<String, LessonPage> pages,
    Map<String, Path> exerciseFolders,
    ProblemCollector problems) {
  private static final Pattern EXTERNAL = Pattern.compile("(?i)(https?://|mailto:).*");
  private static final Pattern IMAGE = Pattern.compile("(?i).*\\.(svg|png|jpe?g|gif|webp)");

  /** The id of the exercise whose task an address points at. */
  String exerciseAt(String address, FileLocation place) {
    Path folder = Objects.requireNonNull(target(address, place).getParent());
    String id = CourseFiles.relative(root.resolveSibling("exercises"), folder);
    if (!exerciseFolders.containsKey(id)) {
      throw new CourseException(
          place,
          "there is no exercise at "
              + address
              + "."
              + Spelling.suggestion(id, exerciseFolders.keySet()));
    }
    return id;
  }

  void rewrite(LessonPage page) {
    List<LinkNodeBase> links = new ArrayList<>(Markdown.all(page.document(), InlineLinkNode.class));
    links.addAll(Markdown.all(page.document(), Reference.class));
    for (LinkNodeBase link : links) {
      String address = link.getUrl().unescape();
      if (!EXTERNAL.matcher(address).matches()) {
        problems
            .attempt(() -> resolve(address, page, page.place(link)))
            .ifPresent(url -> link.setUrl(BasedSequence.of(url)));
      }
    }
    for (RefNode link : Markdown.all(page.document(), RefNode.class)) {
      if (!link.isDefined() && !link.isReferenceTextCombined()) {
        problems.add(
            page.place(link),
            "the link [" + link.getReference() + "] is not defined in this file.");
      }
    }
  }

  private String resolve(String address, LessonPage from, FileLocation place) {
    int hash = address.indexOf('#');
    String anchor = hash < 0 ? "" : decode(address.substring(hash + 1), place);
    Path file =
        hash == 0 ? from.file() : target(hash < 0 ? address : address.substring(0, hash), place);
    String path = CourseFiles.relative(root, file);
    LessonPage lesson = pages.get(path);
    if (lesson != null) {
      if (!anchor.isEmpty() && !lesson.anchors().contains(anchor)) {
        throw new CourseException(
            place,
            "%s has no heading #%s.%s"
                .formatted(path, anchor, Spelling.suggestion(anchor, lesson.anchors())));
      }
      return (hash == 0 ? "" : lesson.id()) + (anchor.isEmpty() ? "" : "#" + anchor);
    }
    if (!Files.isRegularFile(file)) {
      throw new CourseException(
          place,
          "the link to " + address + " leads nowhere." + Spelling.suggestion(path, pages.keySet()));
    }
    if (file.endsWith(ExerciseReader.TASK_FILE)) {
      throw new CourseException(
          place, "a link to an exercise must stand alone, in a paragraph of its own.");
    }
    if (!file.startsWith(root) || !IMAGE.matcher(path).matches()) {
      throw new CourseException(
          place, address + " is neither a working lesson nor an image under lessons/.");
    }
    return "../media/" + path.replace(" ", "%20");
  }

  static Path target(String address, FileLocation place) {
    try {
      return place.file().resolveSibling(decode(address, place)).normalize();
    } catch (InvalidPathException e) {
      throw new CourseException(place, "the link to " + address + " is not a path.");
    }
  }

  private static String decode(String address, FileLocation place) {
    try {
      return URLDecoder.decode(address.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new CourseException(place, "write the % in " + address + " as %25.");
    }
  }
}
