package org.lectern.grader.author.create;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.text.TextFile;

/**
 * Adds parts that work as they are to a course, for the author to rewrite. It overwrites nothing.
 * An {@link IOException} has a message for the author.
 */
public final class Skeleton {
  private static final String WORD = "[a-z0-9][a-z0-9-]{0,59}";

  private static final List<String> PROJECT =
      List.of(
          "exercise.md",
          "src/main/java/garden/Bed.java",
          "src/starter/java/garden/Bed.java",
          "src/given/java/garden/Plant.java",
          "src/test/java/garden/BedTest.java",
          "src/hidden/java/garden/BedEdgesTest.java",
          "wrong/boundary.java");
  private final Path course;

  public Skeleton(Path course) {
    this.course = course;
  }

  /** A course with one lesson and one exercise. */
  public void course() throws IOException {
    refuseExisting(course.resolve("lessons"));
    refuseExisting(course.resolve("exercises"));
    copy(Skeleton.class.getResource("course.yml"), outline(), "my-course");
    exercise("start/tall-plants", Kinds.named("sql"));
    Path lesson = lesson("start/welcome");
    Files.writeString(lesson, "\n" + link("start/tall-plants") + "\n", StandardOpenOption.APPEND);
  }

  /** A lesson at {@code chapter/name}, listed last in that chapter. */
  public Path lesson(String path) throws IOException {
    if (!path.matches(WORD + "/" + WORD)) {
      throw new IOException(
          "Name a lesson as chapter/lesson, in small letters, digits and hyphens, such as joins/outer-joins.");
    }
    if (!Files.exists(outline())) {
      throw new IOException(
          "There is no " + outline() + ". Start a course with: lectern new course DIR");
    }
    String id = path.substring(path.indexOf('/') + 1);
    if (new CourseFolder(course, Kinds.ALL).course().lesson(id).isPresent()) {
      throw new IOException("A lesson already has the id " + id + ". Choose another name.");
    }
    Path file = course.resolve("lessons").resolve(path + ".md");
    refuseExisting(file);
    String listed = listedWith(TextFile.read(outline()), path);
    copy(Skeleton.class.getResource("lesson.md"), file, id);
    Files.writeString(outline(), listed);
    return file;
  }

  /** An exercise, copied from the resource folder {@code skeleton} in the kind's package. */
  public Path exercise(String id, Kind kind) throws IOException {
    return exercise(id, kind, "skeleton/");
  }

  /** An exercise in a SQL dialect. A kind that is not SQL itself has another skeleton for that. */
  public Path exercise(String id, Kind kind, SqlDialect dialect) throws IOException {
    String skeleton = kind.queriesTables() ? "skeleton/" : "skeleton-with-database/";
    if (kind.getClass().getResource(skeleton + "exercise.md") == null) {
      throw new IOException(
          "Lectern has no skeleton with a database for the kind "
              + kind.name()
              + ". Leave out --dialect.");
    }
    Path folder = exercise(id, kind, skeleton);
    Path task = folder.resolve("exercise.md");
    Files.writeString(
        task,
        Files.readString(task).replaceFirst("(?m)^kind: .*", "$0\ndialect: " + dialect.word()));
    return folder;
  }

  private Path exercise(String id, Kind kind, String skeleton) throws IOException {
    Path folder = freeFolder(id);
    if (kind.getClass().getResource(skeleton + "exercise.md") == null) {
      throw new IOException("Lectern has no skeleton for the kind " + kind.name() + ".");
    }
    List<String> files = new ArrayList<>(List.of("exercise.md", "schema.sql", "data.sql"));
    files.addAll(kind.files());
    Stream.of("solution", "starter", "wrong/boundary", "right/reversed")
        .forEach(name -> files.add(name + kind.extension()));
    for (String file : files) {
      URL source = kind.getClass().getResource(skeleton + file);
      if (source != null && !file.endsWith("/")) {
        copy(source, folder.resolve(file), folder.getFileName().toString());
      }
    }
    return folder;
  }

  /** A Java project with a class to write, a given class, and a visible and a hidden test. */
  public Path project(String id) throws IOException {
    Path folder = freeFolder(id);
    for (String file : PROJECT) {
      copy(
          Objects.requireNonNull(Skeleton.class.getResource("project/" + file)),
          folder.resolve(file),
          folder.getFileName().toString());
    }
    return folder;
  }

  /** An exercise of the given files, by their paths from its folder. */
  public Path exercise(String id, Map<String, byte[]> files) throws IOException {
    Path folder = freeFolder(id);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(Objects.requireNonNull(path.getParent()));
      Files.write(path, file.getValue(), StandardOpenOption.CREATE_NEW);
    }
    return folder;
  }

  private Path freeFolder(String id) throws IOException {
    if (!id.matches(WORD + "(/" + WORD + "){0,3}")) {
      throw new IOException(
          "Name an exercise in small letters, digits and hyphens, such as joins/cookery-authors.");
    }
    Path folder = course.resolve("exercises").resolve(id);
    refuseExisting(folder);
    return folder;
  }

  /** The paragraph that places an exercise in a lesson. */
  public static String link(String exerciseId) {
    return "[Exercise](../../exercises/" + exerciseId + "/exercise.md)";
  }

  /** Edits the outline as text, so that the author's comments and layout stay. */
  private static String listedWith(String outline, String path) throws IOException {
    String chapter = path.substring(0, path.indexOf('/'));
    List<MatchResult> siblings =
        Pattern.compile("(?m)^( *- +)" + chapter + "/.*").matcher(outline).results().toList();
    if (!siblings.isEmpty()) {
      MatchResult last = siblings.get(siblings.size() - 1);
      return outline.substring(0, last.end())
          + "\n"
          + last.group(1)
          + path
          + ".md"
          + outline.substring(last.end());
    }
    Matcher chapters =
        Pattern.compile("(?m)^chapters: *(#.*)?$((\n([ #-].*)?$)*)").matcher(outline);
    if (!chapters.find() || outline.contains(chapter + "/")) {
      throw new IOException(
          "Lectern can add to course.yml only when it has one list item a line. Add "
              + path
              + ".md by hand.");
    }
    Matcher first = Pattern.compile("(?m)^( *)- ").matcher(chapters.group(2));
    String indent = first.find() ? first.group(1) : "  ";
    String entry =
        Stream.of("- title: " + title(chapter), "  lessons:", "    - " + path + ".md")
            .map(line -> indent + line + "\n")
            .collect(Collectors.joining());
    return outline.substring(0, chapters.end()).stripTrailing()
        + "\n"
        + entry
        + outline.substring(chapters.end()).stripLeading();
  }

  private Path outline() {
    return course.resolve("lessons").resolve("course.yml");
  }

  private static void refuseExisting(Path path) throws IOException {
    if (Files.exists(path)) {
      throw new IOException(path + " already exists, so nothing was written.");
    }
  }

  private static void copy(URL source, Path file, String id) throws IOException {
    try (InputStream in = source.openStream()) {
      String text =
          new String(in.readAllBytes(), UTF_8)
              .replace("{{id}}", id)
              .replace("{{title}}", title(id));
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    }
  }

  /** Words from the last part of an id. */
  public static String title(String id) {
    String words = id.substring(id.lastIndexOf('/') + 1).replace('-', ' ');
    return words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
