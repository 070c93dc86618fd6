package org.lectern.grader.runtime.container.jsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A page that uses only what a view may. It can be rendered any number of times. */
public final class JspTemplate {
  private final String name;
  private final List<JspNode> parts;
  private final Map<String, String> includes;
  private final Map<String, List<JspNode>> parsedIncludes = new HashMap<>();

  /**
   * Parses a page.
   *
   * @param includes the text of each file that it may include, by its path from the page
   * @throws JspPageException if the page is refused
   */
  public JspTemplate(String source, Map<String, String> includes) {
    this("", source, includes);
  }

  /** A page whose path, such as {@code WEB-INF/book.jsp}, is where its includes start from. */
  public JspTemplate(String name, String source, Map<String, String> includes) {
    this.name = name;
    this.includes = new TreeMap<>(includes);
    this.parts = JspParser.parse(name, source, this.includes);
  }

  /** The model holds maps, lists, texts, numbers, booleans and dates, and is never changed. */
  public RenderedPage render(Map<String, @Nullable Object> model) {
    return new JspRenderer(this, model, BeanResolver.NONE).page(parts);
  }

  /**
   * Renders a model that a learner's servlet made. This runs the learner's getters and {@code
   * toString} methods, so it must be called where the learner's code is.
   *
   * @param isLearners the classes whose record components and getters the page may read
   */
  public RenderedPage render(Map<String, @Nullable Object> model, Predicate<Class<?>> isLearners) {
    return new JspRenderer(this, model, new BeanResolver(isLearners)).page(parts);
  }

  String name() {
    return name;
  }

  String resolve(String from, String path) {
    return JspParser.resolve(from, path, includes);
  }

  List<JspNode> included(String file) {
    return parsedIncludes.computeIfAbsent(
        file, path -> JspParser.parse(path, includes.getOrDefault(path, ""), includes));
  }
}
