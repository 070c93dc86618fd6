package org.lectern.grader.runtime.database.mysql.fulltext;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.database.value.Collation;

/** What counts as a word, and which words an index keeps. */
record FullTextWords(Collation collation, boolean innoDb) {
  static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");

  private static final Set<String> INNODB_STOPWORDS =
      Set.of(
          "about are com for from how that the this und was what when where who will with www"
              .split(" "));

  /** The words of a text, in the form in which they compare. */
  List<String> split(String text) {
    return WORD.matcher(text).results().map(word -> collation.fold(word.group())).toList();
  }

  boolean isIndexed(String word) {
    String small = word.toLowerCase(Locale.ROOT);
    return word.length() <= 84
        && (innoDb
            ? word.length() >= 3 && !INNODB_STOPWORDS.contains(small)
            : word.length() >= 4 && !MyIsamRanking.STOPWORDS.contains(small));
  }
}
