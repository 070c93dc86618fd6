package org.lectern.grader.runtime.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a regular expression of Java or JavaScript. It refuses nothing. */
final class RegexParser {
  /** What comes after this many characters is not read. */
  private static final int MAX_LENGTH = 300;

  private static final Pattern MARK =
      Pattern.compile("[$^]|\\\\[bBAZzGQE1-9]|\\\\k<\\w+>|\\(\\?[a-zA-Z-]+\\)");
  private static final Pattern GROUP =
      Pattern.compile("\\((?:\\?(?:<?[=!]|>|<\\w+>|[a-zA-Z-]*:))?");
  private static final Pattern SINGLE =
      Pattern.compile(
          "(?s)\\[(?:\\\\.|&&\\[[^]]*+]|[^]\\\\])*+]"
              + "|\\\\(?:[pPux]\\{[^}]*+}|u\\p{XDigit}{4}|x\\p{XDigit}{2}|[pP]\\w|.)|.");
  private static final Pattern QUANTIFIER =
      Pattern.compile("([?*+]|\\{(\\d{1,6})(,(\\d{1,6})?)?})[?+]?");

  private final String regex;
  private int at;

  private RegexParser(String regex) {
    this.regex = regex;
  }

  static RegexNode parse(String regex) {
    return new RegexParser(regex.substring(0, Math.min(regex.length(), MAX_LENGTH))).choice();
  }

  private RegexNode choice() {
    List<RegexNode> options = new ArrayList<>(List.of(sequence()));
    while (regex.startsWith("|", at)) {
      at++;
      options.add(sequence());
    }
    return options.size() == 1 ? options.get(0) : new RegexNode.Choice(options);
  }

  private RegexNode sequence() {
    List<RegexNode> parts = new ArrayList<>();
    while (at < regex.length() && "|)".indexOf(regex.charAt(at)) < 0) {
      parts.add(repeated(atom()));
    }
    return new RegexNode.Sequence(parts);
  }

  private RegexNode atom() {
    int start = at;
    if (take(MARK) != null) {
      return new RegexNode.Mark(regex.substring(start, at), start);
    }
    Matcher group = take(GROUP);
    if (group == null) {
      take(SINGLE);
      return new RegexNode.Single(regex.substring(start, at), start);
    }
    RegexNode body = choice();
    at = Math.min(at + 1, regex.length());
    return group.group().endsWith("!") ? new RegexNode.Excluded(body) : body;
  }

  private RegexNode repeated(RegexNode body) {
    Matcher found = take(QUANTIFIER);
    if (found == null) {
      return body;
    }
    String sign = found.group(1);
    int min = sign.equals("+") ? 1 : 0;
    int max = sign.equals("?") ? 1 : RegexNode.UNBOUNDED;
    if (found.group(2) != null) {
      min = Integer.parseInt(found.group(2));
      max = found.group(3) == null ? min : max;
      max = found.group(4) == null ? max : Math.max(min, Integer.parseInt(found.group(4)));
    }
    return new RegexNode.Repeat(body, min, max, found.start(1), found.end(1));
  }

  private @Nullable Matcher take(Pattern pattern) {
    Matcher matcher = pattern.matcher(regex).region(at, regex.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }
}
