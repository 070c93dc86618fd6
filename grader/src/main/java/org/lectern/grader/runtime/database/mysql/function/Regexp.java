package org.lectern.grader.runtime.database.mysql.function;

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

  private String source = "";
  private String options = "";
  private Pattern pattern = Pattern.compile("");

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

  private static Pattern compile(String typed, String options) {
    int flags = Pattern.UNIX_LINES | Pattern.UNICODE_CHARACTER_CLASS;
    flags |= options.lastIndexOf('i') > options.lastIndexOf('c') ? Pattern.CASE_INSENSITIVE : 0;
    flags |= options.contains("m") ? Pattern.MULTILINE : 0;
    flags |= options.contains("n") ? Pattern.DOTALL : 0;
    try {
      return Pattern.compile(translate(typed), flags);
    } catch (PatternSyntaxException wrong) {
      throw SqlError.invalid(
          1139,
          "The regular expression %s is not well formed: %s."
              .formatted(Values.quoted(typed), wrong.getDescription()));
    }
  }

  /** Rewrites POSIX classes, and escapes what is special only to Java. */
  private static String translate(String typed) {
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
        boolean plainBrace = next == '{' && !count.region(i, text.length()).lookingAt();
        java.append(plainBrace ? "\\" : "").append(next);
        setStart = next != '[' ? -1 : text.startsWith("^", i + 1) ? i + 2 : i + 1;
      } else if (posix.region(i, text.length()).lookingAt()) {
        java.append(posix.group(1).equals("word") ? "\\w" : "\\p{" + posix.group(1) + "}");
        i = posix.end() - 1;
      } else if (next == ']' && i > setStart) {
        java.append(next);
        setStart = -1;
      } else {
        java.append("[]&".indexOf(next) >= 0 ? "\\" : "").append(next);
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
