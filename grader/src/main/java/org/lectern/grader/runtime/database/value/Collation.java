package org.lectern.grader.runtime.database.value;

import java.util.Locale;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.database.error.SqlError;

/**
 * How texts compare. Unless it has Unicode's rules, trailing spaces do not count, and a collation
 * whose name ends in "_ci" weighs letters as utf8mb4_general_ci does, without case or accents.
 *
 * @param explicit whether COLLATE asked for it, which wins over a column's own
 * @param unicode whether it has the rules of MySQL's 0900 collations
 */
public record Collation(String name, boolean ignoresCase, boolean explicit, boolean unicode) {
  /** MariaDB's default, and that of a value which is not a text. */
  public static final Collation DEFAULT = new Collation("utf8mb4_general_ci", true, false, false);

  public static final Collation BIN = new Collation("utf8mb4_bin", false, false, false);

  /** MySQL's default, as a constant has it. It gives way to a column's collation. */
  public static final Collation OF_CONSTANTS =
      new Collation("utf8mb4_0900_ai_ci", true, false, true);

  private static final Pattern NAME =
      Pattern.compile("binary|[a-z0-9]+_(\\w+_c[is](_ks)?|(\\w+_)?bin)");

  public static Collation named(String typed, boolean explicit) {
    String name = typed.toLowerCase(Locale.ROOT).replaceFirst("^utf8_", "utf8mb3_");
    Collation collation = new Collation(name, name.endsWith("_ci"), explicit, false);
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

  /** The same, but with its real rules if it is a 0900 collation, which MariaDB lacks. */
  public Collation withUnicodeRules() {
    return !unicode && name.contains("_0900_")
        ? new Collation(name, ignoresCase, explicit, true)
        : this;
  }

  /** Whether the two put all texts in the same order. */
  public boolean sortsLike(Collation other) {
    return unicode || other.unicode
        ? name.equals(other.name) && unicode == other.unicode
        : ignoresCase == other.ignoresCase;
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
    if ((unicode || other.unicode) && strength() != other.strength()) {
      return strength() > other.strength() ? this : other;
    }
    return ignoresCase && !other.ignoresCase ? other : this;
  }

  /** A column's collation may equal one of the constants, but is never the same object. */
  private int strength() {
    return this == DEFAULT ? 0 : this == OF_CONSTANTS ? 1 : 2;
  }

  /** The code point that stands for all those that compare equal to this one. */
  public int weight(int codePoint) {
    if (unicode && ignoresCase && codePoint >= 0x80) {
      String key = key(Character.toString(codePoint));
      return key.length() == 1 && key.charAt(0) < 0x100
          ? UnicodeWeights.plainCapital(key.charAt(0))
          : Character.toUpperCase(keepsAccents() || key.length() != 1 ? codePoint : key.charAt(0));
    }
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
      folded.append((char) (codePoint < 0x80 ? weight(codePoint) : LetterWeights.of(codePoint)));
      i += Character.charCount(codePoint);
    }
    return folded.toString();
  }

  /** A text that is the same for exactly the texts that compare equal. */
  public String key(String text) {
    if (!unicode) {
      return fold(withoutTrailingSpaces(text));
    } else if (name.endsWith("bin")) {
      return text;
    }
    String key = UnicodeWeights.key(text);
    if (!keepsAccents()) {
      return key;
    }
    // Accents, and then case, decide only between texts that have the same letters.
    String seen = text.replace("\0", "");
    return key
        + '\1'
        + seen.toLowerCase(Locale.ROOT)
        + (ignoresCase ? "" : '\1' + seen.replaceAll("\\P{Lu}", "0").replaceAll("\\p{Lu}", "1"));
  }

  private boolean keepsAccents() {
    return !name.endsWith("_ai_ci");
  }

  public int compare(String left, String right) {
    if (unicode) {
      return keepsAccents() ? key(left).compareTo(key(right)) : UnicodeWeights.compare(left, right);
    }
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
