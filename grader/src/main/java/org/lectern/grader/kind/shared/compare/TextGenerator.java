package org.lectern.grader.kind.shared.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Makes the texts for one call, of none but the characters in an alphabet. */
final class TextGenerator {
  private static final String LOWER = "abcdefghijklmnopqrstuvwxyz";
  private static final String LETTERS = LOWER + LOWER.toUpperCase(Locale.ROOT);

  /**
   * No tabs, line ends or accents: a task that does not mention them leaves open what to do with
   * them, and right answers differ.
   */
  static final String USUAL = LETTERS + "0123456789 !\"#$%&'()*+,-./:;<=>?@[\\]^_{|}~";

  private final RandomChoices draw;
  private final String alphabet;
  private final List<String> drawn = new ArrayList<>();

  TextGenerator(RandomChoices draw, String alphabet) {
    this.draw = draw;
    this.alphabet = alphabet;
  }

  String text() {
    String pooled = draw.pooledText();
    if (pooled != null) {
      return pooled;
    }
    String focus = draw.focusText();
    String text;
    if (focus != null) {
      text = draw.size() == 1 ? focus : word("abA", 2) + focus + word("abA", 2);
    } else {
      text = !drawn.isEmpty() && draw.oneIn(2) ? vary(draw.pick(drawn)) : fresh();
    }
    StringBuilder allowed = new StringBuilder();
    text.chars().filter(c -> alphabet.indexOf(c) >= 0).forEach(allowed::appendCodePoint);
    drawn.add(allowed.toString());
    return allowed.toString();
  }

  char character() {
    String text = text();
    return pick(text.isEmpty() ? alphabet : text);
  }

  private String fresh() {
    List<String> known = draw.constants.texts();
    String letters = String.join("", known);
    return switch (draw.random.nextInt(known.isEmpty() ? 9 : 13)) {
      case 0 -> ofLength("ab", draw.size());
      case 1 -> ofLength(LOWER, draw.size());
      case 2 -> ofLength("aAbBeEzZ", draw.size());
      case 3 -> sentence();
      case 4 -> ofLength("aB  ", draw.size());
      case 5 -> ofLength(draw.oneIn(2) ? "0123456789" : "aZ09 ", draw.size());
      case 6 -> ofLength(alphabet, draw.size());
      case 7 -> mirrored(word(draw.oneIn(2) ? "abc" : "abA ,", 4));
      case 8 -> ofLength(draw.oneIn(2) ? "abc" : alphabet, 1);
      case 9 -> draw.pick(known);
      case 10 -> vary(draw.pick(known));
      case 11 -> word(LOWER, 3) + draw.pick(known) + word(LOWER, 3) + draw.pick(known);
      default -> ofLength(letters.isEmpty() ? alphabet : letters, draw.size());
    };
  }

  private String sentence() {
    List<String> words = new ArrayList<>();
    for (int i = draw.random.nextInt(5); i >= 0; i--) {
      boolean again = !words.isEmpty() && draw.oneIn(4);
      words.add(again ? draw.pick(words) : pick(LETTERS) + word(LOWER, 5));
    }
    return String.join(" ", words);
  }

  private String vary(String text) {
    int at = draw.random.nextInt(text.length() + 1);
    return switch (draw.random.nextInt(12)) {
      case 0 -> text.toUpperCase(Locale.ROOT);
      case 1 -> text.toLowerCase(Locale.ROOT);
      case 2 -> text.substring(0, at);
      case 3 -> text.substring(at);
      case 4 -> text.substring(0, at) + pick(draw.oneIn(2) ? " " : alphabet) + text.substring(at);
      case 5 -> shuffled(text);
      default -> text;
    };
  }

  private String mirrored(String half) {
    return half + word("abc", 2) + new StringBuilder(half).reverse();
  }

  private String shuffled(String text) {
    List<String> characters = new ArrayList<>(List.of(text.split("")));
    Collections.shuffle(characters, draw.random);
    return String.join("", characters);
  }

  private String word(String characters, int longest) {
    return ofLength(characters, draw.random.nextInt(longest + 1));
  }

  private String ofLength(String characters, int length) {
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      char next = pick(characters);
      text.append(alphabet.indexOf(next) >= 0 ? next : pick(alphabet));
    }
    return text.toString();
  }

  private char pick(String characters) {
    return characters.charAt(draw.random.nextInt(characters.length()));
  }
}
