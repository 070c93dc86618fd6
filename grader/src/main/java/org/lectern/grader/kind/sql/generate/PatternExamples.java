package org.lectern.grader.kind.sql.generate;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Strings that match a LIKE or REGEXP pattern, and strings that nearly do. */
final class PatternExamples {
  private static final Pattern PIECE =
      Pattern.compile("(\\[\\^?]?(?:\\[:\\w+:]|[^]])*]|\\\\.|.)([*+?]|\\{\\d{1,2}[\\d,]*})?");
  private static final Pattern GROUP = Pattern.compile("\\((?:\\?:)?([^()]*)\\)");

  private PatternExamples() {}

  /** The first is a match. Wildcards are filled with words of the sample. */
  static List<String> of(String pattern, boolean regex, List<String> sample) {
    Random random = new Random(pattern.hashCode());
    List<String> words =
        sample.stream()
            .flatMap(text -> Arrays.stream(text.split("[^\\p{L}\\d]+")))
            .filter(word -> !word.isEmpty())
            .toList();
    Supplier<String> word = () -> words.isEmpty() ? "abc" : ValueSource.any(words, random);
    Function<Supplier<String>, String> match =
        filler -> (regex ? regexMatch(pattern, random) : likeMatch(pattern, filler)).strip();
    Set<String> texts = new LinkedHashSet<>();
    for (int i = 0; i < (regex ? 4 : 1); i++) {
      texts.add(match.apply(word));
    }
    texts.add(match.apply(() -> random.nextBoolean() ? "" : word.get()));
    String bare = match.apply(() -> "");
    texts.addAll(List.of(bare, word.get() + " " + bare, bare + " " + word.get()));
    texts.addAll(List.of("x" + bare, bare + "x", "x" + bare + "x"));
    if (bare.length() > 1) {
      texts.addAll(List.of(bare.substring(1), bare.substring(0, bare.length() - 1)));
      texts.add(bare.replaceAll("[^\\p{L}\\d]", "x"));
      texts.add(bare.replaceAll("[^\\p{L}\\d]", ""));
    }
    return texts.stream().map(String::strip).distinct().toList();
  }

  private static String likeMatch(String pattern, Supplier<String> filler) {
    StringBuilder text = new StringBuilder();
    boolean escaped = false;
    for (char next : pattern.toCharArray()) {
      if (escaped || "%_\\".indexOf(next) < 0) {
        text.append(next);
      } else if (next != '\\') {
        text.append(next == '%' ? filler.get() : "e");
      }
      escaped = !escaped && next == '\\';
    }
    return text.toString();
  }

  /** Covers what lessons use: alternatives, classes and repeats. For the rest it is a near miss. */
  private static String regexMatch(String pattern, Random random) {
    String flat = pattern;
    for (Matcher group = GROUP.matcher(flat); group.find(); group = GROUP.matcher(flat)) {
      flat =
          flat.substring(0, group.start())
              + oneOf(group.group(1), random)
              + flat.substring(group.end());
    }
    StringBuilder text = new StringBuilder();
    for (Matcher piece = PIECE.matcher(oneOf(flat, random)); piece.find(); ) {
      String repeat = Objects.requireNonNullElse(piece.group(2), "{1}");
      int times =
          switch (repeat) {
            case "?" -> random.nextInt(2);
            case "*" -> random.nextInt(4);
            case "+" -> 1 + random.nextInt(3);
            default -> Integer.parseInt(repeat.replaceAll("\\{(\\d\\d?).*", "$1"));
          };
      for (int i = 0; i < times; i++) {
        text.append(character(piece.group(1), random));
      }
    }
    return text.toString();
  }

  private static String oneOf(String alternatives, Random random) {
    return ValueSource.any(List.of(alternatives.split("\\|", -1)), random);
  }

  private static String character(String atom, Random random) {
    if (atom.length() == 1) {
      return atom.equals(".") ? "e" : atom.replaceAll("[$^]", "");
    }
    String inJava =
        atom.replace("[:digit:]", "\\d").replace("[:space:]", " ").replaceAll("\\[:\\w+:]", "a-z");
    try {
      Predicate<String> fits = Pattern.compile(inJava).asMatchPredicate();
      List<String> choices =
          IntStream.range(' ', 127).mapToObj(Character::toString).filter(fits).toList();
      return choices.isEmpty() ? "" : ValueSource.any(choices, random);
    } catch (IllegalArgumentException notJavaSyntax) {
      return "";
    }
  }
}
