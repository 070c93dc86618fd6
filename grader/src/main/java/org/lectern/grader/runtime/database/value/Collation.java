package org.lectern.grader.runtime.database.value;

import java.util.Locale;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.database.error.SqlError;

/**
 * How texts compare. Trailing spaces never count. Every collation whose name ends in "_ci" weighs
 * letters as utf8mb4_general_ci does, without case or accents.
 *
 * @param explicit whether COLLATE asked for it, which wins over a column's own
 */
public record Collation(String name, boolean ignoresCase, boolean explicit) {
  public static final Collation DEFAULT = new Collation("utf8mb4_general_ci", true, false);
  public static final Collation BIN = new Collation("utf8mb4_bin", false, false);

  private static final Pattern NAME =
      Pattern.compile("binary|[a-z0-9]+_(\\w+_c[is](_ks)?|(\\w+_)?bin)");

  public static Collation named(String typed, boolean explicit) {
    String name = typed.toLowerCase(Locale.ROOT).replaceFirst("^utf8_", "utf8mb3_");
    Collation collation = new Collation(name, name.endsWith("_ci"), explicit);
    if (NAME.matcher(name).matches() && CharacterSet.exists(collation.charset())) {
      return collation;
    }
    throw SqlError.invalid(1273, "There is no collation '" + typed + "'.");
  }

  /** The default collation of a character set. */
  public static Collation ofCharset(String charset) {
    String name = charset.toLowerCase(Locale.ROOT);
    return name.equals("utf8mb4") || name.equals("default")
        ? DEFAULT
        : named(CharacterSet.named(name).collation(), false);
  }

  public String charset() {
    int end = name.indexOf('_');
    return end < 0 ? name : name.substring(0, end);
  }

  /** The text, with a question mark for each character that the character set lacks. */
  public String encodable(String text) {
    return CharacterSet.named(charset()).encodable(text);
  }

  public int bytesPerCharacter() {
    return CharacterSet.named(charset()).mostBytes();
  }

  /** The collation for comparing a text of this collation with one of the other. */
  public Collation with(Collation other) {
    if (explicit != other.explicit) {
      return explicit ? this : other;
    }
    return ignoresCase && !other.ignoresCase ? other : this;
  }

  /** The code point that stands for all those that compare equal to this one. */
  public int weight(int codePoint) {
    if (!ignoresCase) {
      return codePoint;
    }
    if (codePoint < 0x80) {
      return codePoint >= 'a' && codePoint <= 'z' ? codePoint - 32 : codePoint;
    }
    return LetterWeights.of(codePoint);
  }

  /** The weights of all characters, trailing spaces included. */
  public String fold(String text) {
    if (!ignoresCase) {
      return text;
    }
    StringBuilder folded = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      folded.append((char) weight(codePoint));
      i += Character.charCount(codePoint);
    }
    return folded.toString();
  }

  /** A text that is the same for exactly the texts that compare equal. */
  public String key(String text) {
    return fold(withoutTrailingSpaces(text));
  }

  public int compare(String left, String right) {
    int i = 0;
    int j = 0;
    while (i < left.length() || j < right.length()) {
      int a = i < left.length() ? left.codePointAt(i) : ' ';
      int b = j < right.length() ? right.codePointAt(j) : ' ';
      if (a != b && weight(a) != weight(b)) {
        return Integer.compare(weight(a), weight(b));
      }
      i += Character.charCount(a);
      j += Character.charCount(b);
    }
    return 0;
  }

  public static String withoutTrailingSpaces(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(0, end);
  }
}
