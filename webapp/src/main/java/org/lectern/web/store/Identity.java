package org.lectern.web.store;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Normalises names and email addresses, so that each is stored and looked up in one form. */
public final class Identity {
  public static final int MAX_NAME = 200;
  private static final int MAX_EMAIL = 254;

  /** Leaves out the joiners U+200C and U+200D, because some scripts need them in names. */
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060-\\u2069\\uFEFF]");

  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");
  private static final Pattern BRACKETED = Pattern.compile("[^<>@]*<([^<>]*)>");
  private static final String WORD = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
  private static final String LABEL = "[\\p{L}\\p{M}\\p{N}-]+";
  private static final Pattern EMAIL =
      Pattern.compile(WORD + "(\\." + WORD + ")*@" + LABEL + "(\\." + LABEL + ")+");

  private Identity() {}

  /** The text on one line, with single plain spaces and composed accents. */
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
}
