package org.lectern.grader.roster;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One spelling for a name or an email address, however it was typed or pasted. */
public final class Identity {
  public static final int MAX_NAME = 200;
  private static final int MAX_EMAIL = 254;

  /** Not the joiners, U+200C and U+200D, with which some scripts spell names. */
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060-\\u2069\\uFEFF]");

  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");
  private static final Pattern BRACKETED = Pattern.compile("[^<>@]*<([^<>]*)>");
  private static final String WORD = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
  private static final String LABEL = "[\\p{L}\\p{M}\\p{N}-]+";
  private static final Pattern EMAIL =
      Pattern.compile(WORD + "(\\." + WORD + ")*@" + LABEL + "(\\." + LABEL + ")+");
  private static final Pattern SUFFIX =
      Pattern.compile("(?i)[js]n?r\\.?|ii|iii|iv|ph\\.?d\\.?|m\\.d\\.");

  private Identity() {}

  /** On one line, with single plain spaces and composed accents. */
  public static String tidy(String text) {
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" "), Normalizer.Form.NFC)
        .strip();
  }

  /** The address in lower case, if the text is one. */
  public static Optional<String> email(String text) {
    String address = tidy(text).toLowerCase(Locale.ROOT).replace('’', '\'');
    Matcher bracketed = BRACKETED.matcher(address);
    return Optional.of(bracketed.matches() ? bracketed.group(1) : address)
        .map(bare -> bare.replaceFirst("^mailto:", ""))
        .filter(bare -> bare.length() <= MAX_EMAIL && EMAIL.matcher(bare).matches());
  }

  /** Turns "Varga, Ines" round, and keeps a suffix such as "Jr." at the end. */
  static String givenNameFirst(String name) {
    String[] parts = name.split(" ?, ?", -1);
    if (parts.length == 2 && !isSuffix(parts[1])) {
      return (parts[1] + " " + parts[0]).strip();
    }
    if (parts.length == 3 && isSuffix(parts[1]) != isSuffix(parts[2])) {
      int given = isSuffix(parts[1]) ? 2 : 1;
      return parts[given] + " " + parts[0] + ", " + parts[3 - given];
    }
    return name;
  }

  /** Letters and digits alone, in lower case and without accents. */
  static String key(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .toLowerCase(Locale.ROOT);
  }

  private static boolean isSuffix(String part) {
    return SUFFIX.matcher(part).matches();
  }
}
