package org.lectern.grader.runtime.probe;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * What one character of a regular expression matches.
 *
 * @param members the plainest first; never empty
 * @param telling the members and the other characters that are worth a try in its place
 */
record CharacterSet(List<String> members, List<String> telling) {
  /** One of each sort that classes are confused about. */
  private static final String SORTS = "a1A _-.,é\t";

  private static final String RANGES =
      "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String ALL = "a1" + RANGES + TextProbes.SIGNS + "éÉ\t\n";
  private static final int FEW = 12;

  static CharacterSet of(String source) {
    String last = Character.toString(source.codePointBefore(source.length()));
    if (source.equals(last) && Character.isLetterOrDigit(last.codePointAt(0))) {
      return new CharacterSet(List.of(last), List.of(TextProbes.otherCase(last), "x", "1"));
    }
    Predicate<String> has = membership(source);
    List<String> members = characters(ALL + source).stream().distinct().filter(has).toList();
    Set<String> telling = new LinkedHashSet<>(characters(SORTS));
    for (int i = 0; i < RANGES.length(); i++) {
      char c = RANGES.charAt(i);
      boolean inside = members.contains(String.valueOf(c));
      boolean edge =
          inside != members.contains(String.valueOf((char) (c - 1)))
              || inside != members.contains(String.valueOf((char) (c + 1)));
      if (edge || (inside && "z09Z".indexOf(c) >= 0)) {
        telling.add(String.valueOf(c));
      }
    }
    // Those that the class names, and the signs that it holds or lacks if they are few.
    characters(source).stream().filter(c -> !"[]\\^".contains(c)).forEach(telling::add);
    for (boolean inside : List.of(true, false)) {
      List<String> signs =
          characters(TextProbes.SIGNS).stream().filter(c -> members.contains(c) == inside).toList();
      telling.addAll(signs.subList(0, signs.size() <= FEW ? signs.size() : 1));
    }
    if (members.size() <= FEW) {
      telling.addAll(members);
    }
    return new CharacterSet(members.isEmpty() ? List.of(last) : members, new ArrayList<>(telling));
  }

  private static Predicate<String> membership(String source) {
    try {
      return Pattern.compile(source).asMatchPredicate();
    } catch (PatternSyntaxException onlyInJavaScript) {
      return source::contains;
    }
  }

  private static List<String> characters(String text) {
    return text.codePoints().mapToObj(Character::toString).toList();
  }
}
