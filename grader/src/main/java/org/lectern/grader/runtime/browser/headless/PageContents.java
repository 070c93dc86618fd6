package org.lectern.grader.runtime.browser.headless;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;
import org.lectern.grader.runtime.http.RequestTargets;

/** What a page shows and offers, for Lectern's own checks. */
public final class PageContents {
  private static final Evaluator FIELDS = Selector.evaluatorOf("input, select, textarea");

  private PageContents() {}

  /**
   * What a visitor reads in the matching elements, and then in the fields among and inside them.
   * Elements without text are left out, and so are passwords and hidden fields.
   */
  public static List<String> read(Page page, String selector) {
    List<String> texts = new ArrayList<>();
    for (Element element : page.html().select(selector)) {
      if (!element.nameIs("select") && !element.nameIs("textarea") && element.hasText()) {
        texts.add(element.text());
      }
      for (Element field : element.select(FIELDS)) {
        String type = field.attr("type");
        if (!type.equalsIgnoreCase("hidden") && !type.equalsIgnoreCase("password")) {
          Form.defaults(field).stream()
              .filter(value -> !value.isBlank())
              .forEach(value -> texts.add("[" + field.attr("name") + ": " + value.strip() + "]"));
        }
      }
    }
    return texts;
  }

  /** The fields that the page's links carry, and those that its forms let a visitor choose. */
  public static List<FormControl> offered(Page page) {
    List<FormControl> fields = new ArrayList<>();
    for (Element link : page.html().select("a[href]")) {
      RequestTargets.resolve(page.address(), link.attr("href"))
          .ifPresent(target -> fields.addAll(BrowserRequest.get(target, List.of()).query()));
    }
    for (Element control : page.html().select("input[name][value], button[name][value]")) {
      fields.add(new FormControl(control.attr("name"), control.attr("value"), true));
    }
    for (Element list : page.html().select("select[name]")) {
      for (Element option : list.select("option")) {
        fields.add(new FormControl(list.attr("name"), Form.valueOf(option), true));
      }
    }
    return fields;
  }

  static List<String> hidden(Page page, String name) {
    return page.html().getElementsByTag("input").stream()
        .filter(input -> input.attr("type").equalsIgnoreCase("hidden"))
        .filter(input -> input.attr("name").equals(name))
        .map(input -> input.attr("value"))
        .toList();
  }
}
