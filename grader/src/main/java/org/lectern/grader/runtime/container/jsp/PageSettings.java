package org.lectern.grader.runtime.container.jsp;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.grader.text.Spelling;

/** What the page directives of a page, and of the files pasted into it, say together. */
final class PageSettings {
  private static final List<String> FLAGS =
      List.of(
          "session",
          "autoFlush",
          "isErrorPage",
          "isELIgnored",
          "trimDirectiveWhitespaces",
          "deferredSyntaxAllowedAsLiteral",
          "errorOnELNotFound");
  private static final List<String> ALL =
      Stream.concat(
              Stream.of(
                  "contentType",
                  "pageEncoding",
                  "language",
                  "import",
                  "buffer",
                  "info",
                  "errorPage"),
              FLAGS.stream())
          .toList();
  private static final Pattern CHARSET = Pattern.compile("charset=\"?([^\";]*)");

  private final Map<String, String> values = new HashMap<>();

  void add(Map<String, String> attributes, int line) {
    attributes.forEach(
        (name, value) -> {
          if (!ALL.contains(name)) {
            throw JspPageException.invalid(
                line,
                "the page directive is not allowed to have %s.%s"
                    .formatted(name, Spelling.suggestion(name, ALL)));
          } else if (!isValid(name, value)) {
            throw JspPageException.invalid(
                line,
                "the page directive is not allowed to have %s=\"%s\".".formatted(name, value));
          }
          String earlier = values.put(name, value);
          if (earlier != null && !earlier.equals(value) && !name.matches("import|pageEncoding")) {
            throw JspPageException.invalid(
                line, name + " is already \"" + earlier + "\". A page can have only one.");
          }
        });
  }

  boolean ignoresExpressions() {
    return is("isELIgnored");
  }

  boolean allowsDeferredSyntax() {
    return is("deferredSyntaxAllowedAsLiteral");
  }

  boolean trimsSpaces() {
    return is("trimDirectiveWhitespaces");
  }

  boolean changesParsing() {
    return ignoresExpressions() || allowsDeferredSyntax() || trimsSpaces();
  }

  boolean refusesUnknownNames() {
    return is("errorOnELNotFound");
  }

  boolean usesSession() {
    return !"false".equalsIgnoreCase(values.get("session"));
  }

  String contentType() {
    String type = values.getOrDefault("contentType", "text/html");
    return type.contains("charset=")
        ? type
        : type + ";charset=" + values.getOrDefault("pageEncoding", "UTF-8");
  }

  private boolean is(String flag) {
    return Boolean.parseBoolean(values.get(flag));
  }

  private static boolean isValid(String name, String value) {
    return switch (name) {
      case "language" -> value.equalsIgnoreCase("java");
      case "buffer" -> value.matches("none|\\d{1,6}kb");
      case "pageEncoding" -> isCharset(value);
      case "contentType" -> {
        Matcher named = CHARSET.matcher(value);
        yield !named.find() || isCharset(Objects.requireNonNull(named.group(1)).strip());
      }
      case "import" ->
          Stream.of(value.split(",")).map(String::strip).allMatch(PageSettings::exists);
      default -> !FLAGS.contains(name) || value.matches("(?i)true|false");
    };
  }

  private static boolean isCharset(String name) {
    return name.matches("[A-Za-z0-9][\\w.:+-]*") && Charset.isSupported(name);
  }

  /** Jasper compiles the import, so it fails for what is not there. Nothing is loaded here. */
  private static boolean exists(String imported) {
    int dot = imported.lastIndexOf('.');
    String owner = imported.substring(0, Math.max(0, dot));
    return imported.endsWith(".*")
        ? owner.matches("jakarta\\.servlet(\\.http|\\.jsp)?")
            || ModuleLayer.boot().modules().stream()
                .anyMatch(
                    module -> module.getPackages().contains(owner) && module.isExported(owner))
        : imported.matches("(javax?|jakarta)(\\.\\w+)+")
            && PageSettings.class.getResource("/" + imported.replace('.', '/') + ".class") != null;
  }
}
