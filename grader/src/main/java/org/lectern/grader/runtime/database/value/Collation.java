package org.lectern.grader.runtime.database.value;

import java.nio.charset.Charset;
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
      Pattern.compile(
          "(utf8mb[34]|latin1|ascii)_(bin|(general|unicode|unicode_520|swedish|0900_a[is])_c[is])");

  public static Collation named(String typed, boolean explicit) {
    String name = typed.toLowerCase(Locale.ROOT).replaceFirst("^utf8_", "utf8mb3_");
    if (NAME.matcher(name).matches()) {
      return new Collation(name, name.endsWith("_ci"), explicit);
    }
    if (name.matches("[a-z0-9]+_(\\w+_c[is]|bin)")) {
      throw SqlError.unsupported("the collation " + name);
    }
    throw SqlError.invalid(1273, "There is no collation '" + typed + "'.");
  }

  /** The default collation of a character set. */
  public static Collation ofCharset(String charset) {
    return switch (charset.toLowerCase(Locale.ROOT)) {
      case "utf8mb4", "default" -> DEFAULT;
      case "utf8", "utf8mb3" -> named("utf8mb3_general_ci", false);
      case "latin1" -> named("latin1_swedish_ci", false);
      case "ascii" -> named("ascii_general_ci", false);
      case "binary",
          "latin2",
          "ucs2",
          "utf16",
          "utf32",
          "cp1250",
          "cp1251",
          "gbk",
          "big5",
          "sjis" ->
          throw SqlError.unsupported("the character set " + charset);
      default -> throw SqlError.invalid(1115, "There is no character set '" + charset + "'.");
    };
  }

  public String charset() {
    return name.substring(0, name.indexOf('_'));
  }

  /** The text, with a question mark for each character that the character set lacks. */
  public String encodable(String text) {
    return switch (charset()) {
      case "utf8mb3" -> text.replaceAll("[^\\x00-\\uFFFF]", "?");
      case "ascii" -> text.replaceAll("[^\\x00-\\x7F]", "?");
      case "latin1" -> {
        Charset western = Charset.forName("windows-1252");
        yield new String(text.getBytes(western), western);
      }
      default -> text;
    };
  }

  public int bytesPerCharacter() {
    return name.startsWith("utf8mb4") ? 4 : name.startsWith("utf8mb3") ? 3 : 1;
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
