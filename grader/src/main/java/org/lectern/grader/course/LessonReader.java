package org.lectern.grader.course;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Link;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.util.ast.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Cuts a lesson into prose, examples, exercises and questions. */
final class LessonReader {
  private static final String DATABASE = "database=";
  private static final String VARIES = "varies=";
  private static final String FILE = "file=";
  private static final Map<List<String>, String> FILE_FENCES =
      Map.of(
          List.of("html", "page"),
          "page.html",
          List.of("json", "replies"),
          "replies.json",
          List.of("json", "model"),
          "model.json");

  private final LessonPage page;
  private final LessonLinks links;
  private final ExerciseReader exercises;
  private final ProblemCollector problems;
  private int examples;

  LessonReader(
      LessonPage page, LessonLinks links, ExerciseReader exercises, ProblemCollector problems) {
    this.page = page;
    this.links = links;
    this.exercises = exercises;
    this.problems = problems;
  }

  Lesson read() {
    List<Node> nodes = new ArrayList<>();
    page.document().getChildren().forEach(nodes::add);
    Map<Node, Optional<Block>> activities = new HashMap<>();
    for (Node node : nodes) {
      activity(node).ifPresent(read -> activities.put(node, problems.attempt(read)));
    }
    activities.keySet().forEach(Node::unlink);
    refuseNestedActivities();
    links.rewrite(page);

    List<Block> blocks = new ArrayList<>();
    StringBuilder prose = new StringBuilder();
    for (Node node : nodes) {
      Optional<Block> activity = activities.get(node);
      if (activity != null) {
        endProse(prose, blocks);
        activity.ifPresent(blocks::add);
      } else if (node.getParent() != null) {
        prose.append(Markdown.html(node));
      }
    }
    endProse(prose, blocks);
    return new Lesson(page.id(), page.title(), page.file(), blocks);
  }

  private static void endProse(StringBuilder prose, List<Block> blocks) {
    if (!prose.toString().isBlank()) {
      blocks.add(new Block.Prose(prose.toString()));
    }
    prose.setLength(0);
  }

  /** How to read a node that is not prose. */
  private Optional<Supplier<Block>> activity(Node node) {
    if (node instanceof FencedCodeBlock fence && words(fence).contains("run")) {
      return Optional.of(() -> example(fence));
    }
    if (node instanceof FencedCodeBlock fence && words(fence).contains("question")) {
      return Optional.of(() -> question(fence));
    }
    if (node instanceof Paragraph
        && node.getFirstChild() instanceof Link link
        && link.getNext() == null
        && link.getUrl().endsWith("/" + ExerciseReader.TASK_FILE)) {
      return Optional.of(
          () -> new Block.Placement(links.exerciseAt(link.getUrl().unescape(), page.place(link))));
    }
    return Optional.empty();
  }

  private void refuseNestedActivities() {
    for (FencedCodeBlock fence : Markdown.all(page.document(), FencedCodeBlock.class)) {
      if (activity(fence).isPresent()) {
        problems.add(
            page.place(fence),
            "an example or a question cannot stand inside a list or a note. Remove the indent.");
      } else if (isOutput(fence)) {
        problems.add(
            page.place(fence),
            "an output block must directly follow a working example. For other text, use ```text.");
      }
    }
  }

  private Example example(FencedCodeBlock fence) {
    String output = null;
    if (fence.getNext() instanceof FencedCodeBlock next && isOutput(next)) {
      output = content(next);
      next.unlink();
    }
    FileLocation place = page.place(fence);
    List<String> words = words(fence);
    String database = null;
    String varies = null;
    Map<String, String> site = new HashMap<>();
    for (String word : words.subList(1, words.size())) {
      if (word.startsWith(DATABASE)) {
        database = word.substring(DATABASE.length());
      } else if (word.startsWith(VARIES)) {
        varies = word.substring(VARIES.length());
      } else if (word.matches("[^=]+=.+")
          && exercises.isFenceOption(words.get(0), word.substring(0, word.indexOf('=')))) {
        site.put(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
      } else if (!word.equals("run") && !word.equals("fails")) {
        throw new CourseException(
            place,
            word
                + " means nothing here. After the language come run, fails, database=NAME and varies=REASON; for Java also servlet=PATH, start=PATH and builds-on=ID.");
      }
    }
    Exercise setting = setting(words.get(0), database, fence, place);
    return new Example(
        page.id() + "-" + ++examples,
        place,
        site.isEmpty() ? setting : exercises.extend(setting, site, filesBefore(fence), place),
        content(fence),
        output,
        words.contains("fails"),
        varies);
  }

  private Question question(FencedCodeBlock fence) {
    return QuestionTemplate.first(
        content(fence),
        new FileLocation(page.file(), page.place(fence).line() + 1),
        fields ->
            setting(
                fields.text("language"),
                fields.has("database") ? fields.text("database") : null,
                fence,
                fields.place("language")));
  }

  /** Code that names no database of its own runs on the lesson's, if its kind can use one. */
  private Exercise setting(String kind, @Nullable String database, Node fence, FileLocation place) {
    ExerciseFormat format = exercises.format(kind, place);
    if (database == null && format.usesLessonDatabase()) {
      return exercises.setting(
          format,
          page.fields().text("database", ""),
          page.dialect(),
          Map.of(),
          page.fields().place("database"));
    }
    return exercises.setting(
        format, database == null ? "" : database, page.dialect(), filesBefore(fence), place);
  }

  /** The files, such as a page or a model, that stand directly above an example or a question. */
  private static Map<String, String> filesBefore(Node activity) {
    Map<String, String> files = new HashMap<>();
    Node node = activity.getPrevious();
    while (node instanceof FencedCodeBlock fence && !fileName(fence).isEmpty()) {
      files.putIfAbsent(fileName(fence), content(fence));
      node = fence.getPrevious();
    }
    return files;
  }

  /** Empty if the fence is not a file. */
  private static String fileName(FencedCodeBlock fence) {
    List<String> words = words(fence);
    return words.size() == 2 && words.get(1).startsWith(FILE)
        ? words.get(1).substring(FILE.length())
        : FILE_FENCES.getOrDefault(words, "");
  }

  private static boolean isOutput(FencedCodeBlock fence) {
    return words(fence).equals(List.of("output"));
  }

  private static List<String> words(FencedCodeBlock fence) {
    return List.of(fence.getInfo().toString().strip().split("[\\s\\u00A0]+"));
  }

  private static String content(FencedCodeBlock fence) {
    return fence.getContentChars().toString().stripTrailing();
  }
}
