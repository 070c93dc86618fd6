package org.lectern.grader.kind.servlet.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.shared.RequestOptions;
import org.lectern.grader.kind.shared.compare.CodeConstants;
import org.lectern.grader.runtime.browser.headless.BrowserRequest;
import org.lectern.grader.runtime.browser.headless.FormControl;
import org.lectern.grader.runtime.browser.headless.FormToken;
import org.lectern.grader.runtime.browser.headless.SiteTestHelpers;
import org.lectern.grader.runtime.probe.CodeTexts;
import org.lectern.grader.runtime.probe.TextProbes;

/**
 * Other values for a request's fields. A field is missing, blank or has spaces at its ends only if
 * a test shows that the task speaks of that.
 */
final class FieldValues {
  private static final int MAX_LIMITS = 4;
  private static final int MAX_LENGTH = 2_000;
  private static final int MAX_NEAR_MISSES = 8;
  private static final int MAX_OWN = 4;
  private static final Pattern STATUS = Pattern.compile("30[1-8]|4[01]\\d|50\\d");

  /** A constant that could be typed, and is no markup, SQL, path, encoding or header. */
  private static final Pattern WORD =
      Pattern.compile("(?!(?i:UTF-?8|GET|POST|Location|Content-.*)$)[\\p{L}\\d][\\p{L}\\d_.@-]*");

  private static final int SHORT = 40;
  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,8})(\\.\\d+)?");

  /** A whole number in code, but not a status, the place of a mark, or part of a name. */
  private static final Pattern CONSTANT =
      Pattern.compile(
          "(?:sendError|setStatus|[gs]et(?:String|Int|Object))\\(\\d+|(?<![\\w.-])(\\d{1,4})(?![\\w.])");

  private final KnownRequests known;
  private final RequestOptions options;
  private final CodeTexts spelt;
  private final String schema;
  private final List<Integer> constants;
  private final boolean measuresText;

  FieldValues(KnownRequests known, RequestOptions options, Exercise exercise, CodeTexts spelt) {
    this.known = known;
    this.options = options;
    this.spelt = spelt;
    this.schema = Objects.requireNonNullElse(exercise.database().schema(), "");
    this.measuresText = exercise.solution().matches("(?s).*(length\\(|\\{\\d+,).*");
    this.constants =
        CONSTANT
            .matcher(exercise.solution())
            .results()
            .flatMap(found -> Stream.ofNullable(found.group(1)))
            .map(Integer::valueOf)
            .filter(number -> number > 1)
            .distinct()
            .limit(MAX_LIMITS)
            .toList();
  }

  /** The request with one field changed, or all of them. The most telling come first. */
  List<BrowserRequest> around(BrowserRequest request) {
    List<List<BrowserRequest>> byField = new ArrayList<>();
    BrowserRequest allEmpty = request;
    for (FormControl field : request.entries().toList()) {
      String name = field.name();
      if (field.value() instanceof FormToken) {
        continue;
      }
      List<BrowserRequest> changed = new ArrayList<>();
      if (known.mayLack(request, name)) {
        changed.add(request.without(name));
      }
      List<String> choices = known.mayRepeat(request, name) ? known.offered(name) : List.of();
      for (int count = 2; count <= choices.size(); count++) {
        changed.add(request.withValues(name, choices.subList(0, count)));
      }
      values(request, field).forEach(value -> changed.add(request.withValue(name, value)));
      byField.add(changed);
      if (field.value() instanceof String && options.allows(name, "")) {
        allEmpty = allEmpty.withValue(name, "");
      }
    }
    Set<BrowserRequest> all = new LinkedHashSet<>(List.of(allEmpty));
    for (int i = 0; i < byField.stream().mapToInt(List::size).max().orElse(0); i++) {
      for (List<BrowserRequest> changed : byField) {
        all.addAll(changed.subList(Math.min(i, changed.size()), Math.min(i + 1, changed.size())));
      }
    }
    all.remove(request);
    return List.copyOf(all);
  }

  /**
   * The request with one field set to a word of an answer's code, or to the edge of one of its
   * numbers. These are worked out for each answer, so they are few.
   */
  List<BrowserRequest> withConstants(BrowserRequest request, CodeConstants own) {
    List<String> words =
        own.texts().stream()
            .filter(text -> WORD.matcher(text).matches() && !known.fieldNames().contains(text))
            .toList();
    List<Integer> limits =
        own.numbers().stream()
            .map(Double::intValue)
            .filter(number -> number > 2 && !STATUS.matcher(number.toString()).matches())
            .toList();
    List<BrowserRequest> requests = new ArrayList<>();
    for (FormControl field : request.entries().toList()) {
      if (field.value() instanceof String typical) {
        boolean numeric = NUMBER.matcher(typical).matches();
        List<String> atLimits =
            limits.stream()
                .filter(limit -> numeric || limit < MAX_LENGTH)
                .flatMap(limit -> Stream.of(limit + 1, limit - 1))
                .map(edge -> numeric ? edge.toString() : "a".repeat(edge))
                .toList();
        TextProbes.inTurn(List.of(numeric ? List.of() : words, atLimits), MAX_OWN).stream()
            .filter(value -> options.allows(field.name(), value))
            .forEach(value -> requests.add(request.withValue(field.name(), value)));
      }
    }
    if (request.method().equals("POST") && !words.isEmpty()) {
      // A forger can add a field that no form has, such as the id of another member.
      BrowserRequest forged = request;
      for (String name : words.stream().limit(MAX_OWN).toList()) {
        forged = forged.withValues(name, List.of("2"));
      }
      requests.add(forged);
    }
    return requests;
  }

  /** The values that name something which exists, such as another member or another row. */
  List<String> existing(FormControl field) {
    if (!(field.value() instanceof String text)) {
      return List.of();
    }
    Set<String> values = new LinkedHashSet<>(known.storedBeside(text, field.name()));
    values.removeIf(value -> !options.allows(field.name(), value));
    values.addAll(known.offered(field.name()));
    return List.copyOf(values);
  }

  private List<Object> values(BrowserRequest request, FormControl field) {
    List<Object> tested = known.tested(request, field.name());
    if (field.value() instanceof SiteTestHelpers.Upload file) {
      return List.copyOf(files(file));
    }
    String typical = field.text().strip();
    List<String> texts = tested.stream().map(Object::toString).toList();
    boolean padded = texts.stream().anyMatch(text -> !text.isBlank() && !text.equals(text.strip()));
    boolean blank = padded || texts.stream().anyMatch(text -> text.isBlank() && !text.isEmpty());
    List<String> made = new ArrayList<>(List.of("", " "));
    if (NUMBER.matcher(typical).matches()) {
      made.addAll(numbers(typical));
    } else {
      String word = typical.isEmpty() ? "abc" : typical;
      List<String> fromTests =
          texts.stream()
              .filter(text -> text.length() < SHORT)
              .limit(MAX_LIMITS)
              .flatMap(text -> Stream.of(text.toUpperCase(Locale.ROOT), text + "x"))
              .toList();
      List<String> fromPatterns =
          spelt.patterns().stream()
              .flatMap(pattern -> TextProbes.aroundPattern(pattern).stream())
              .limit(MAX_NEAR_MISSES)
              .toList();
      made.addAll(
          TextProbes.inTurn(
              List.of(
                  edges(field.name()), nearMisses(word), hostile(word), fromTests, fromPatterns),
              Integer.MAX_VALUE));
    }
    made.addAll(2, known.storedFormsOf(field.name()));
    made.removeIf(
        text ->
            !options.allows(field.name(), text)
                || !(text.equals(text.strip()) || (text.isBlank() ? blank : padded)));
    List<String> usual = new ArrayList<>(existing(field));
    texts.stream().filter(text -> text.length() < SHORT).forEach(usual::add);
    return List.copyOf(TextProbes.inTurn(List.of(made, usual), Integer.MAX_VALUE));
  }

  private List<String> numbers(String typical) {
    List<String> numbers =
        new ArrayList<>(List.of("0", typical + "x", "-1", "9999999999", "x", typical + " OR 1=1"));
    // Code often has -1 stand for no number, and reads a whole number as a double.
    Collections.addAll(numbers, "-3", typical.contains(".") ? typical : typical + ".0");
    numbers.add(typical.contains(".") ? typical + "1" : typical + ".5");
    for (int constant : constants) {
      IntStream.rangeClosed(-1, 1).forEach(step -> numbers.add(Integer.toString(constant + step)));
    }
    for (int step : List.of(1, -1, 2)) {
      numbers.add(new BigDecimal(typical).add(BigDecimal.valueOf(step)).toPlainString());
    }
    return numbers;
  }

  /** Texts as long as the solution's numbers and the field's column, and one more or less. */
  private List<String> edges(String field) {
    Set<Integer> limits = new LinkedHashSet<>(measuresText ? constants : List.of());
    Pattern.compile("(?i)\\b" + Pattern.quote(field) + "`?\\s+(?:VAR)?CHAR\\s*\\((\\d{1,4})")
        .matcher(schema)
        .results()
        .forEach(column -> limits.add(Integer.valueOf(column.group(1))));
    limits.removeIf(limit -> limit > MAX_LENGTH || limit < 2);
    List<String> texts = new ArrayList<>();
    for (int limit : limits) {
      String full = "abcdefghij".repeat(limit).substring(0, limit);
      Collections.addAll(
          texts,
          full + " ",
          // It is too long if it is measured in bytes, or after escaping.
          "é&" + full.substring(2),
          full,
          full + "z",
          full.substring(1),
          " " + full);
    }
    texts.add("q");
    return texts;
  }

  private static List<String> nearMisses(String text) {
    String head = text.substring(0, 1);
    String tail = text.substring(1);
    return List.of(
        text.toUpperCase(Locale.ROOT),
        text.toLowerCase(Locale.ROOT),
        "09" + text + "az",
        text + "x",
        text.substring(0, text.length() - 1),
        " " + text + " ",
        head + "_" + tail,
        text + "é",
        head + "  " + tail,
        head + "-" + tail,
        tail,
        head + "." + tail);
  }

  private static List<String> hostile(String text) {
    return List.of(
        "' OR '1'='1",
        "<b>&amp;  \"Ω",
        text.substring(0, text.length() - 1) + "%",
        text + "'#",
        "a+b%20;c=d,e&f",
        "null",
        text + "\\");
  }

  private static List<SiteTestHelpers.Upload> files(SiteTestHelpers.Upload file) {
    List<SiteTestHelpers.Upload> files = new ArrayList<>();
    for (String type :
        List.of(
            "image/gif",
            "image/jpeg",
            "image/jpg",
            "text/plain",
            "application/octet-stream",
            file.type() + "x",
            "x" + file.type())) {
      files.add(SiteTestHelpers.file(file.fileName(), type, file.content()));
    }
    for (String name : List.of("notes", "a.b & c.html")) {
      files.add(SiteTestHelpers.file(name, file.type(), file.content()));
    }
    for (String content : List.of("é\n\nb\n\n", "\n\n")) {
      files.add(SiteTestHelpers.file(file.fileName(), file.type(), content));
    }
    return files;
  }
}
