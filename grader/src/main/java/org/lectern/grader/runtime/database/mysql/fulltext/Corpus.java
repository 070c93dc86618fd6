package org.lectern.grader.runtime.database.mysql.fulltext;

import java.util.HashSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The words of every row of a table, with the count of rows that have each. */
record Corpus(List<List<String>> documents, FullTextWords words, SortedMap<String, Long> counts) {
  static Corpus of(List<List<String>> documents, FullTextWords words) {
    SortedMap<String, Long> counts = new TreeMap<>();
    documents.forEach(
        document -> new HashSet<>(document).forEach(word -> counts.merge(word, 1L, Long::sum)));
    return new Corpus(documents, words, counts);
  }

  long rowsWith(String word) {
    return counts.getOrDefault(word, 0L);
  }

  /** The indexed words that are this one, or else that start with it, in the index's order. */
  List<String> indexedWords(String word, boolean prefix) {
    Stream<String> all =
        prefix
            ? counts.subMap(word, word + Character.MAX_VALUE).keySet().stream()
            : Stream.of(word);
    return all.filter(words::isIndexed).toList();
  }
}
