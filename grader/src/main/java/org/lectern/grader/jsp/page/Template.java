package org.lectern.grader.jsp.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A page that uses only what a view may. It can be rendered any number of times. */
public final class Template {
  private final String name;
  private final List<Part> parts;
  private final Map<String, String> includes;
  private final Map<String, List<Part>> parsedIncludes = new HashMap<>();

  /**
   * Parses a page.
   *
   * @param includes the text of each file that it may include, by its path from the page
   * @throws PageFault if the page is refused
   */
  public Template(String source, Map<String, String> includes) {
    this("", source, includes);
  }

  /** A page whose path, such as {@code WEB-INF/book.jsp}, is where its includes start from. */
  public Template(String name, String source, Map<String, String> includes) {
    this.name = name;
    this.includes = new TreeMap<>(includes);
    this.parts = Parser.parse(name, source, this.includes);
  }

  /** The model holds maps, lists, texts, numbers, booleans and dates, and is never changed. */
  public Rendering render(Map<String, @Nullable Object> model) {
    return new Renderer(this, model, Beans.NONE).page(parts);
  }

  /**
   * Renders a model that a learner's servlet made. This runs the learner's getters and {@code
   * toString} methods, so it must be called where the learner's code is.
   *
   * @param isLearners the classes whose record components and getters the page may read
   */
  public Rendering render(Map<String, @Nullable Object> model, Predicate<Class<?>> isLearners) {
    return new Renderer(this, model, new Beans(isLearners)).page(parts);
  }

  String name() {
    return name;
  }

  String resolve(String from, String path) {
    return Parser.resolve(from, path, includes);
  }

  List<Part> included(String file) {
    return parsedIncludes.computeIfAbsent(
        file, path -> Parser.parse(path, includes.getOrDefault(path, ""), includes));
  }
}
