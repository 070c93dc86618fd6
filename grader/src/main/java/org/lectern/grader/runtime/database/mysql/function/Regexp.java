package org.lectern.grader.runtime.database.mysql.function;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.value.Values;

/** Runs MySQL's regular expressions on Java's, with a step limit. It caches the last pattern. */
final class Regexp {
  private static final int MOST_STEPS = 2_000_000;
  private static final Pattern POSIX_CLASS = Pattern.compile("\\[:(\\w+):]");
  private static final Pattern COUNT = Pattern.compile("\\{\\d+(,\\d*)?}");

  private final boolean icu;
  private String source = "";
  private String options = "";
  private Pattern pattern = Pattern.compile("");

  /** With {@code icu}, patterns are read as MySQL reads them, and else as MariaDB does. */
  Regexp(boolean icu) {
    this.icu = icu;
  }

  /** Options are MySQL's letters: c or i for case, m for multiline, n for DOTALL. */
  Matcher matcher(String typed, String typedOptions, String text) {
    if (!typed.equals(source) || !typedOptions.equals(options)) {
      pattern = compile(typed, typedOptions);
      source = typed;
      options = typedOptions;
    }
    return pattern.matcher(new Metered(text));
  }

  static SqlError tooSlow() {
    return SqlError.limit("The regular expression takes too long on this text.");
  }

  private Pattern compile(String typed, String options) {
    if (icu && (typed.isEmpty() || typed.contains("[[:<:]]") || typed.contains("[[:>:]]"))) {
      throw SqlError.invalid(
          3685,
          typed.isEmpty()
              ? "A regular expression cannot be empty."
              : "MySQL marks the edge of a word with \\\\b, not with [[:<:]] or [[:>:]].");
    } else if (icu && !options.matches("[cimnu]*")) {
      throw SqlError.invalid(
          1210, "The options of a regular expression are the letters c, i, m, n and u.");
    }
    int flags = Pattern.UNIX_LINES | Pattern.UNICODE_CHARACTER_CLASS;
    flags |= options.lastIndexOf('i') > options.lastIndexOf('c') ? Pattern.CASE_INSENSITIVE : 0;
    flags |= options.contains("m") ? Pattern.MULTILINE : 0;
    flags |= options.contains("n") ? Pattern.DOTALL : 0;
    try {
      return Pattern.compile(translate(typed), flags);
    } catch (PatternSyntaxException wrong) {
      throw SqlError.invalid(
          icu ? icuNumber(wrong.getDescription()) : 1139,
          "The regular expression %s is not well formed: %s."
              .formatted(Values.quoted(typed), wrong.getDescription()));
    }
  }

  private static int icuNumber(String fault) {
    Map<String, Integer> numbers =
        Map.of(
            "Unclosed group",
            3691,
            "Unmatched closing",
            3691,
            "Unclosed character class",
            3696,
            "Illegal character range",
            3697,
            "Unclosed counted",
            3692,
            "Illegal repetition",
            3692,
            "Unknown character property",
            3685,
            "Unexpected internal",
            3689,
            "Unescaped trailing",
            3689);
    return fault.equals("Illegal repetition range")
        ? 3693
        : numbers.entrySet().stream()
            .filter(entry -> fault.startsWith(entry.getKey()))
            .mapToInt(Map.Entry::getValue)
            .findFirst()
            .orElse(3688);
  }

  /** Rewrites POSIX classes, and escapes what is special only to Java. */
  private String translate(String typed) {
    String text = typed.replace("[[:<:]]", "\\b(?=\\w)").replace("[[:>:]]", "\\b(?<=\\w)");
    StringBuilder java = new StringBuilder();
    Matcher posix = POSIX_CLASS.matcher(text);
    Matcher count = COUNT.matcher(text);
    int setStart = -1;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '\\' && i + 1 < text.length()) {
        java.append(next).append(text.charAt(++i));
        if ("pPx".indexOf(text.charAt(i)) >= 0 && text.startsWith("{", i + 1)) {
          java.append(text.charAt(++i));
        }
      } else if (setStart < 0) {
        boolean plainBrace = !icu && next == '{' && !count.region(i, text.length()).lookingAt();
        java.append(plainBrace ? "\\" : "").append(next);
        setStart = next != '[' ? -1 : text.startsWith("^", i + 1) ? i + 2 : i + 1;
      } else if (posix.region(i, text.length()).lookingAt()) {
        java.append(posix.group(1).equals("word") ? "\\w" : "\\p{" + posix.group(1) + "}");
        i = posix.end() - 1;
      } else if (next == ']' && i > setStart) {
        java.append(next);
        setStart = -1;
      } else {
        java.append((icu ? "[]" : "[]&").indexOf(next) >= 0 ? "\\" : "").append(next);
      }
    }
    return java.toString();
  }

  /** A text that counts how often it is read, which is the only way to stop a Java matcher. */
  private static final class Metered implements CharSequence {
    private final String text;
    private int steps;

    Metered(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > MOST_STEPS) {
        throw tooSlow();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
