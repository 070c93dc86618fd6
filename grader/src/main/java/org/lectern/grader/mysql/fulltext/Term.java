package org.lectern.grader.mysql.fulltext;

import java.util.Collections;
import java.util.List;

/**
 * One part of a search: a word, the start of a word, a phrase, or a group of terms.
 *
 * @param operator one of {@code + - > < ~}, or a space
 */
record Term(char operator, List<String> words, boolean prefix, List<Term> group) {
  static Term groupOf(char operator, List<Term> terms) {
    return new Term(operator, List.of(), false, terms);
  }

  static Term anyOf(List<String> words) {
    return groupOf(
        ' ', words.stream().map(word -> new Term(' ', List.of(word), false, List.of())).toList());
  }

  boolean isGroup() {
    return words.isEmpty();
  }

  /** Whether it has only words that the index leaves out, so that it is as if never typed. */
  boolean isIgnored(Words index) {
    return !prefix
        && words.stream().noneMatch(index::isIndexed)
        && group.stream().allMatch(term -> term.isIgnored(index));
  }

  boolean matches(List<String> document, Words index) {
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
    for (Term term : group) {
      boolean found = term.matches(document, index);
      if (term.operator == '-' ? found : term.operator == '+' && !found && !term.isIgnored(index)) {
        return false;
      }
      any |= found && term.operator != '~';
    }
    return any;
  }
}
