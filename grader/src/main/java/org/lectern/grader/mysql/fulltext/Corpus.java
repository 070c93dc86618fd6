package org.lectern.grader.mysql.fulltext;

import java.util.List;
import java.util.stream.Stream;

/** The words of every row of a table. */
record Corpus(List<List<String>> documents, Words words) {
  long rowsWith(String word) {
    return documents.stream().filter(document -> document.contains(word)).count();
  }

  /** The indexed words that a term stands for, in the order of the index. */
  List<String> expand(Term term) {
    Stream<String> all =
        term.prefix()
            ? documents.stream()
                .flatMap(List::stream)
                .filter(word -> word.startsWith(term.words().get(0)))
                .sorted()
            : term.words().stream();
    return all.filter(words::isIndexed).distinct().toList();
  }
}
