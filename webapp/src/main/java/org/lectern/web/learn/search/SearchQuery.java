package org.lectern.web.learn.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a reader typed. A term matches from the start of a word, whatever its case and accents.
 * Signs count, so that {@code ===} and {@code COUNT(*)} can be found.
 *
 * @param terms folded; words in quotation marks are one term
 */
record SearchQuery(List<String> terms) {
  private static final Pattern TERM = Pattern.compile("(?U)[\"“]([^\"“”]+)[\"”]|[^\\s\"“”]+");
  private static final Pattern QUESTION_OPENING =
      Pattern.compile("^(how|what)( (do|does|can|is|are|to|i|a|an|the))+ ");
  private static final int SHORTEST_PREFIX = 3;

  static SearchQuery of(String typed) {
    String folded = fold(Normalizer.normalize(typed, Normalizer.Form.NFC));
    return new SearchQuery(
        TERM.matcher(QUESTION_OPENING.matcher(folded).replaceFirst(""))
            .results()
            .map(found -> found.group(1) == null ? stem(found.group()) : found.group(1).strip())
            .filter(term -> !term.isEmpty())
            .distinct()
            .toList());
  }

  /** Without the mark that ends a sentence or the ending of a plural. */
  private static String stem(String word) {
    return word.replaceFirst("(?<=\\p{L})[?,.!]$", "")
        .replaceFirst("(?<=^\\p{L}{3,30})(ies|(?<=x|ss|ch|sh)es|(?<![su])s)$", "");
  }

  /** Lower case and no accents, with each character in its old place. */
  static String fold(String text) {
    char[] folded = text.toCharArray();
    for (int i = 0; i < folded.length; i++) {
      char plain =
          folded[i] < 0xC0 || folded[i] > 0x24F
              ? folded[i]
              : Normalizer.normalize(String.valueOf(folded[i]), Normalizer.Form.NFD).charAt(0);
      folded[i] = plain == '’' ? '\'' : Character.toLowerCase(plain);
    }
    return new String(folded);
  }

  /** Where a term occurs in folded text. A very short one must be a whole word. */
  static List<Integer> places(String term, String text) {
    List<Integer> places = new ArrayList<>();
    for (int at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + term.length())) {
      if (!insideWord(text, at)
          && (term.length() >= SHORTEST_PREFIX || !insideWord(text, at + term.length()))) {
        places.add(at);
      }
    }
    return places;
  }

  static boolean insideWord(String text, int at) {
    return at > 0
        && at < text.length()
        && Character.isLetterOrDigit(text.charAt(at - 1))
        && Character.isLetterOrDigit(text.charAt(at));
  }

  String phrase() {
    return String.join(" ", terms);
  }
}
