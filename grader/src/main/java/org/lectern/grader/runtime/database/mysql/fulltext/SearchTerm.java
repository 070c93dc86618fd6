package org.lectern.grader.runtime.database.mysql.fulltext;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One part of a search: a word, the start of a word, a phrase, or a group of terms.
 *
 * @param operator one of {@code + - > < ~}, or a space
 */
record SearchTerm(char operator, List<String> words, boolean prefix, List<SearchTerm> group) {
  private static final Pattern PHRASE_OR_WORD = Pattern.compile("\"[^\"]*\"|" + FullTextWords.WORD);

  static SearchTerm groupOf(char operator, List<SearchTerm> terms) {
    return new SearchTerm(operator, List.of(), false, terms);
  }

  /** A search in natural mode, in which InnoDB knows phrases and MyISAM only words. */
  static SearchTerm anyOf(String text, FullTextWords index) {
    return groupOf(
        ' ',
        (index.innoDb() ? PHRASE_OR_WORD : FullTextWords.WORD)
            .matcher(text)
            .results()
            .map(part -> new SearchTerm(' ', index.split(part.group()), false, List.of()))
            .toList());
  }

  /** This term and all inside it. */
  Stream<SearchTerm> all() {
    return Stream.concat(Stream.of(this), group.stream().flatMap(SearchTerm::all));
  }

  boolean isGroup() {
    return words.isEmpty();
  }

  /** Whether none of its words is indexed. MyISAM ignores such a term even after +. */
  boolean isIgnored(FullTextWords index) {
    return !prefix
        && words.stream().noneMatch(index::isIndexed)
        && group.stream().allMatch(term -> term.isIgnored(index));
  }

  boolean matches(List<String> document, FullTextWords index) {
    if (prefix) {
      return document.stream()
          .anyMatch(word -> word.startsWith(words.get(0)) && index.isIndexed(word));
    }
    if (!isGroup()) {
      // InnoDB starts a phrase at its first indexed word.
      List<String> phrase =
          index.innoDb()
              ? words.stream().dropWhile(word -> !index.isIndexed(word)).toList()
              : words;
      return !isIgnored(index) && Collections.indexOfSubList(document, phrase) >= 0;
    }
    boolean any = false;
    for (SearchTerm term : group) {
      boolean found = term.matches(document, index);
      if (term.operator == '-'
          ? found
          : term.operator == '+' && !found && (index.innoDb() || !term.isIgnored(index))) {
        return false;
      }
      any |= found && term.operator != '~';
    }
    return any;
  }
}
