package org.lectern.grader.runtime.database.value;

import java.text.Normalizer;

/** The weights of utf8mb4_general_ci beyond ASCII: a letter weighs as its bare capital. */
final class LetterWeights {
  private static final int REPLACEMENT = 0xFFFD;

  /** Filled as characters are met. A race only computes a weight twice. */
  private static final char[] KNOWN = new char[0x10000];

  private LetterWeights() {}

  static int of(int codePoint) {
    if (codePoint > 0xFFFF) {
      return REPLACEMENT;
    }
    if (KNOWN[codePoint] == 0) {
      KNOWN[codePoint] = compute((char) codePoint);
    }
    return KNOWN[codePoint];
  }

  private static char compute(char letter) {
    if (letter == 'ß') {
      return 'S';
    }
    boolean cased =
        letter < 0x600
            || (letter >= 0x1E00 && letter < 0x2000)
            || (letter >= 0x2160 && letter < 0x2180)
            || (letter >= 0x24B6 && letter < 0x24EA)
            || letter >= 0xFF00;
    if (!cased) {
      return letter;
    }
    if (Character.isLetter(letter) && letter != 'й' && letter != 'Й') {
      String parts = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD);
      return Character.toUpperCase(parts.length() > 1 ? parts.charAt(0) : letter);
    }
    return Character.toUpperCase(letter);
  }
}
