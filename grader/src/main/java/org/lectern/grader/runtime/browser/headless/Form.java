package org.lectern.grader.runtime.browser.headless;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.http.RequestTargets;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.opentest4j.AssertionFailedError;

/** A form on a page, which sends what a browser would. */
final class Form {
  private static final Pattern TICKED = Pattern.compile("checkbox|radio");
  private static final Evaluator SUBMITTERS =
      Selector.evaluatorOf("button:not([type=button], [type=reset]), input[type=submit]");
  private static final Evaluator TEXT_FIELDS =
      Selector.evaluatorOf(
          "input:not([type~=(?i)^(hidden|checkbox|radio|file|range|color|submit|button|reset|image)$])");
  private static final Set<String> BUTTONS = Set.of("submit", "button", "reset", "image");

  private final Page page;
  private final FormElement form;
  private final @Nullable Element button;

  private Form(Page page, FormElement form, @Nullable String label) {
    this.page = page;
    this.form = form;
    this.button =
        form.elements().stream()
            .filter(control -> control.is(SUBMITTERS))
            .filter(
                control ->
                    label == null
                        || label.equalsIgnoreCase(
                            control.nameIs("button") ? control.text() : control.val()))
            .findFirst()
            .orElse(null);
  }

  /** The first form that has all the fields, and the button if one is named. */
  static Form with(Page page, List<FormControl> typed, @Nullable String label) {
    List<Form> forms =
        new ArrayList<>(
            page.html().forms().stream().map(form -> new Form(page, form, label)).toList());
    if (forms.isEmpty()) {
      throw page.lacks("a form");
    }
    if (label != null && forms.removeIf(form -> form.button == null) && forms.isEmpty()) {
      throw page.lacks("a form with the button " + JavaLiterals.of(label));
    }
    for (FormControl entry : typed) {
      forms.removeIf(form -> form.controls(entry.name()).isEmpty());
      if (forms.isEmpty()) {
        throw new AssertionFailedError(
            "Expected a field with name=\""
                + entry.name()
                + "\" in the form, but there is none. A field is sent under its name, and not its id.");
      }
    }
    return forms.get(0);
  }

  List<String> values(String name) {
    return controls(name).stream().flatMap(Form::untouched).map(FormControl::text).toList();
  }

  BrowserRequest filledIn(List<FormControl> typed) {
    checkSendable();
    typed.forEach(this::checkOffered);
    List<FormControl> entries = new ArrayList<>();
    Set<String> filled = new HashSet<>();
    for (Element control : form.elements()) {
      String name = control.attr("name");
      List<FormControl> given = typed.stream().filter(entry -> entry.name().equals(name)).toList();
      if (!given.isEmpty()) {
        // An empty text unticks a box.
        given.stream()
            .filter(
                entry -> !filled.contains(name) && !(isTicked(control) && entry.text().isEmpty()))
            .forEach(entries::add);
        filled.add(name);
      } else if (!name.isEmpty() && !control.hasAttr("disabled")) {
        entries.addAll(
            control.equals(button)
                ? List.of(new FormControl(name, control.attr("value"), false))
                : untouched(control).toList());
      }
    }
    String action = page.resolve(setting("action"), "a form that is sent");
    return setting("method").equalsIgnoreCase("post")
        ? BrowserRequest.post(
            action, entries, setting("enctype").equalsIgnoreCase("multipart/form-data"))
        : BrowserRequest.get(RequestTargets.path(action), entries);
  }

  /** Without a button, Enter sends a form only from its one text field. A script might send it. */
  private void checkSendable() {
    boolean sendable =
        button == null
            ? form.elements().stream().filter(control -> control.is(TEXT_FIELDS)).count() == 1
                || form.elements().stream().anyMatch(control -> typeOf(control).equals("image"))
            : form.elements().stream()
                .anyMatch(control -> control.is(SUBMITTERS) && !control.hasAttr("disabled"));
    if (!sendable && !page.has("script, [onclick], [onchange]")) {
      throw page.lacks("a button that sends the form");
    }
  }

  private String setting(String name) {
    return button != null && button.hasAttr("form" + name)
        ? button.attr("form" + name)
        : form.attr(name);
  }

  private List<Element> controls(String name) {
    return form.elements().stream()
        .filter(control -> control.attr("name").equals(name) && !control.hasAttr("disabled"))
        .toList();
  }

  /** A visitor can pick only what a list or a group of boxes offers. */
  private void checkOffered(FormControl entry) {
    List<String> offered = new ArrayList<>();
    for (Element control : controls(entry.name())) {
      if (control.nameIs("select")) {
        control.select("option:not([disabled])").forEach(option -> offered.add(valueOf(option)));
      } else if (isTicked(control) && !entry.text().isEmpty()) {
        offered.add(valueOf(control));
      } else {
        return;
      }
    }
    if (!offered.contains(entry.text())) {
      throw new AssertionFailedError(
          "Expected %s to offer the value %s, but it offers %s"
              .formatted(entry.name(), JavaLiterals.of(entry.text()), offered));
    }
  }

  private static Stream<FormControl> untouched(Element control) {
    String name = control.attr("name");
    if (typeOf(control).equals("file")) {
      return Stream.of(
          new FormControl(name, SiteTestHelpers.file("", "application/octet-stream", ""), false));
    }
    return defaults(control).stream().map(value -> new FormControl(name, value, false));
  }

  static List<String> defaults(Element control) {
    if (control.nameIs("textarea")) {
      return List.of(control.wholeText().replaceAll("\r?\n", "\r\n"));
    } else if (control.nameIs("select")) {
      List<String> chosen = control.select("option[selected]").stream().map(Form::valueOf).toList();
      if (control.hasAttr("multiple")) {
        return chosen;
      }
      return chosen.isEmpty()
          ? control.select("option").stream().limit(1).map(Form::valueOf).toList()
          : List.of(chosen.get(chosen.size() - 1));
    } else if (isTicked(control)) {
      return control.hasAttr("checked") ? List.of(valueOf(control)) : List.of();
    }
    return control.nameIs("input") && !BUTTONS.contains(typeOf(control))
        ? List.of(control.attr("value"))
        : List.of();
  }

  private static boolean isTicked(Element control) {
    return TICKED.matcher(typeOf(control)).matches();
  }

  private static String typeOf(Element control) {
    return control.attr("type").toLowerCase(Locale.ROOT);
  }

  static String valueOf(Element choice) {
    if (choice.hasAttr("value")) {
      return choice.attr("value");
    }
    return choice.nameIs("option") ? choice.text() : "on";
  }
}
