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
  private final JspParser.Parsed page;
  private final Map<String, String> includes;
  private final Map<String, JspParser.Parsed> parsedIncludes = new HashMap<>();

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
    this.page = JspParser.parse(name, source, this.includes);
  }

  /** The model holds maps, lists, texts, numbers, booleans and dates, and is never changed. */
  public RenderedPage render(Map<String, @Nullable Object> model) {
    return new JspRenderer(this, PageRequest.of(model), BeanResolver.NONE).page(page);
  }

  /**
   * Answers a request that a learner's servlet has filled in. This runs the learner's getters and
   * {@code toString} methods, so it must be called where the learner's code is.
   *
   * @param isLearners the classes whose record components and getters the page may read
   */
  public RenderedPage render(PageRequest request, Predicate<Class<?>> isLearners) {
    return new JspRenderer(this, request, new BeanResolver(isLearners)).page(page);
  }

  /** The type that the page sends, with its charset. */
  public String contentType() {
    return page.settings().contentType();
  }

  String name() {
    return name;
  }

  String resolve(String from, String path) {
    return JspParser.resolve(from, path, includes);
  }

  /** Tomcat runs only a .jsp file, and includes any other as it is. */
  JspParser.Parsed included(String file) {
    String text = includes.getOrDefault(file, "");
    return parsedIncludes.computeIfAbsent(
        file,
        path ->
            path.endsWith(".jsp")
                ? JspParser.parse(path, text, includes)
                : new JspParser.Parsed(List.of(new JspNode.Text(1, text)), page.settings()));
  }
}
