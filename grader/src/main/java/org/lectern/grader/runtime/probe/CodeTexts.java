package org.lectern.grader.runtime.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.grader.runtime.jvm.source.JavaToken;

/** The string constants and the regular expressions that code spells out. */
public record CodeTexts(List<String> constants, List<String> patterns) {
  private static final int MAX_CONSTANT = 40;
  private static final int MAX_CONSTANTS = 60;
  private static final int MAX_PATTERNS = 12;
  private static final Pattern REGEX_SYNTAX =
      Pattern.compile("\\\\[dwsDWSp.]|\\[[^]]{0,40}(a-[fz]|A-[FZ]|\\d-\\d)|][+*?{]|\\.[*+]|^\\^.");

  public CodeTexts {
    constants =
        constants.stream()
            .filter(text -> text.length() <= MAX_CONSTANT)
            .distinct()
            .limit(MAX_CONSTANTS)
            .toList();
    patterns = patterns.stream().distinct().limit(MAX_PATTERNS).toList();
  }

  /** Literals that are joined by plus signs count as one. */
  public static CodeTexts inJava(List<JavaToken> tokens) {
    List<String> constants = new ArrayList<>();
    List<String> patterns = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (isText(tokens.get(i))) {
        boolean pattern = isJavaPattern(tokens, i);
        StringBuilder text = new StringBuilder(valueOf(tokens.get(i)));
        while (i + 2 < tokens.size() && tokens.get(i + 1).is("+") && isText(tokens.get(i + 2))) {
          i += 2;
          text.append(valueOf(tokens.get(i)));
        }
        (pattern ? patterns : constants).add(text.toString());
      }
    }
    return new CodeTexts(constants, patterns);
  }

  /** Whether a token is a string that is used as a regular expression, or looks like one. */
  public static boolean isJavaPattern(List<JavaToken> tokens, int at) {
    boolean used =
        at > 1
            && tokens.get(at - 1).is("(")
            && tokens
                .get(at - 2)
                .isAny("matches", "split", "replaceAll", "replaceFirst", "compile");
    return tokens.get(at).kind() == JavaToken.Kind.STRING
        && (used || looksLikePattern(valueOf(tokens.get(at))));
  }

  public static boolean looksLikePattern(String text) {
    return REGEX_SYNTAX.matcher(text).find();
  }

  public CodeTexts and(CodeTexts other) {
    return new CodeTexts(
        Stream.concat(constants.stream(), other.constants.stream()).toList(),
        Stream.concat(patterns.stream(), other.patterns.stream()).toList());
  }

  public CodeTexts without(CodeTexts other) {
    return new CodeTexts(
        constants.stream().filter(each -> !other.constants.contains(each)).toList(),
        patterns.stream().filter(each -> !other.patterns.contains(each)).toList());
  }

  /**
   * Texts around every pattern and constant, of none but the allowed characters. Patterns get at
   * least two thirds of the limit if they need it.
   */
  public List<String> probes(IntPredicate allowed, int limit) {
    List<String> ofPatterns =
        merged(patterns.stream().map(TextProbes::aroundPattern), allowed, limit);
    List<String> ofConstants =
        merged(
            constants.stream().map(CodeTexts::around),
            allowed,
            Math.max(limit / 3, limit - ofPatterns.size()));
    return TextProbes.inTurn(List.of(ofPatterns, ofConstants), limit);
  }

  /**
   * Printable ASCII, and the other characters that these texts have, apart from blanks. If one of
   * those is a letter, the task is taken to allow every letter.
   */
  public IntPredicate usualCharacters() {
    String own = String.join("", constants) + String.join("", patterns);
    boolean anyLetter = own.codePoints().anyMatch(c -> c > '~' && Character.isLetter(c));
    return c ->
        c >= ' ' && (c <= '~' || own.indexOf(c) >= 0 || (anyLetter && Character.isLetter(c)));
  }

  /** A longer constant that is more than words may be an example of a format, such as a date. */
  private static List<String> around(String constant) {
    List<String> near = new ArrayList<>(TextProbes.aroundConstant(constant));
    if (constant.matches("(?=.*\\d)\\S{4,}")) {
      near.addAll(TextProbes.aroundExample(constant));
    }
    return near;
  }

  private static List<String> merged(Stream<List<String>> lists, IntPredicate allowed, int limit) {
    return TextProbes.inTurn(
        lists
            .map(list -> list.stream().filter(text -> text.codePoints().allMatch(allowed)).toList())
            .toList(),
        limit);
  }

  private static boolean isText(JavaToken token) {
    return token.kind() == JavaToken.Kind.STRING || token.kind() == JavaToken.Kind.CHARACTER;
  }

  /** The text that a string or character literal stands for. */
  public static String valueOf(JavaToken literal) {
    String text = literal.text();
    int quotes = text.startsWith("\"\"\"") ? 3 : 1;
    try {
      String inner = text.substring(quotes, Math.max(quotes, text.length() - quotes));
      return (quotes == 3 ? inner.strip() : inner).translateEscapes();
    } catch (IllegalArgumentException rareSpelling) {
      return "";
    }
  }
}
