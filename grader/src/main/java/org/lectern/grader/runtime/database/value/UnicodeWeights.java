package org.lectern.grader.runtime.database.value;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The order of MySQL's 0900 collations, without case or accents: spaces, then punctuation and
 * symbols, then digits, then letters. Beyond the Latin alphabet, letters are in the order of their
 * code points.
 */
final class UnicodeWeights {
  private static final char OTHER_SYMBOLS = '€';
  private static final String ORDER =
      "\t\n\013\f\r _-,;:!¡?¿.·'\"«»()[]{}§¶@*/\\&#%`´^¯¨¸°©®+±÷×<=>¬|¦~€¤¢$£¥0123456789abcdefghijklmnopqrstuvwxyzþ";

  /** Letters that Unicode does not take apart, and that still count as others. */
  private static final Map<Character, String> PLAIN =
      Map.of(
          'ß', "ss", 'æ', "ae", 'œ', "oe", 'ø', "o", 'ð', "d", 'đ', "d", 'ł', "l", 'ħ', "h", 'ς',
          "σ");

  private static final Pattern IGNORED =
      Pattern.compile(
          "[\\p{Cc}\\p{Cf}\\u0300-\\u036f\\u0591-\\u05c7\\u064b-\\u065f\\u3099\\u309a\\ufe00-\\ufe0f]");

  /** The weight of each character of Latin-1 that is in the order, or 0. */
  private static final char[] LATIN = new char[0x100];

  static {
    for (char c = 0; c < LATIN.length; c++) {
      int place = ORDER.indexOf(Character.toLowerCase(c));
      LATIN[c] = place < 0 ? 0 : weightAt(place);
    }
  }

  private UnicodeWeights() {}

  /** A text whose characters are the weights. All are above a space, which Derby would ignore. */
  static String key(String text) {
    StringBuilder key = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      i += Character.charCount(codePoint);
      if (simple(codePoint) != 0) {
        key.append(simple(codePoint));
      } else if (codePoint == 'й' || codePoint == 'Й') {
        key.append('й');
      } else {
        Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD)
            .codePoints()
            .forEach(part -> append(key, Character.toLowerCase(part)));
      }
    }
    return key.toString();
  }

  static int compare(String left, String right) {
    int shorter = Math.min(left.length(), right.length());
    for (int i = 0; i < shorter; i++) {
      char a = simple(left.charAt(i));
      char b = simple(right.charAt(i));
      if (a == 0 || b == 0) {
        return key(left).compareTo(key(right));
      } else if (a != b) {
        return a - b;
      }
    }
    return left.length() == right.length()
        ? 0
        : key(left.substring(shorter)).compareTo(key(right.substring(shorter)));
  }

  /** The character, as a capital, that has this weight. */
  static int plainCapital(char weight) {
    return Character.toUpperCase(ORDER.charAt(weight - weightAt(0)));
  }

  private static void append(StringBuilder key, int codePoint) {
    String plain = Character.isBmpCodePoint(codePoint) ? PLAIN.get((char) codePoint) : null;
    if (simple(codePoint) != 0) {
      key.append(simple(codePoint));
    } else if (plain != null) {
      key.append(key(plain));
    } else if (!IGNORED.matcher(Character.toString(codePoint)).matches()) {
      if (Character.isDefined(codePoint) && !Character.isUnicodeIdentifierPart(codePoint)) {
        key.append(weightAt(ORDER.indexOf(OTHER_SYMBOLS)));
      }
      key.appendCodePoint(codePoint);
    }
  }

  private static char simple(int codePoint) {
    return codePoint < LATIN.length ? LATIN[codePoint] : 0;
  }

  private static char weightAt(int place) {
    return (char) ('!' + place);
  }
}
