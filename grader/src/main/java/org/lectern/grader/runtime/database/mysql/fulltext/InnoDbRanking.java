package org.lectern.grader.runtime.database.mysql.fulltext;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** InnoDB's relevance: for each word, how often the row has it, times its rarity squared. */
final class InnoDbRanking implements ToDoubleFunction<List<String>> {
  private final SearchTerm query;
  private final Corpus corpus;

  /** For each word of the search, the indexed words that it stands for: several for a prefix. */
  private final Map<String, List<String>> meanings = new HashMap<>();

  /** How many rows each word was found in. InnoDB counts again whenever the search repeats it. */
  private final Map<String, Long> finds = new HashMap<>();

  InnoDbRanking(SearchTerm query, Corpus corpus) {
    this.query = query;
    this.corpus = corpus;
    for (SearchTerm term : query.all().toList()) {
      for (String word : term.words()) {
        List<String> indexed = corpus.indexedWords(word, term.prefix());
        meanings.put(word, indexed);
        finds.merge(word, indexed.stream().mapToLong(corpus::rowsWith).sum(), Long::sum);
      }
    }
  }

  @Override
  public double applyAsDouble(List<String> document) {
    if (!query.matches(document, corpus.words())) {
      return 0;
    }
    Set<String> found = new LinkedHashSet<>();
    // The sum is a float, as InnoDB's is, so that the digits agree.
    float rank = collect(query, document, found);
    for (String word : found) {
      double rarity = rarity(finds.getOrDefault(word, 0L));
      int count =
          meanings.getOrDefault(word, List.of()).stream()
              .filter(document::contains)
              .findFirst()
              .map(first -> Collections.frequency(document, first))
              .orElse(0);
      rank += (float) (count * rarity * rarity);
    }
    return rank;
  }

  /** Collects the matched words, and returns what the operators add to the rank. */
  private float collect(SearchTerm term, List<String> document, Set<String> found) {
    if (!term.matches(document, corpus.words())) {
      return 0;
    }
    found.addAll(term.words());
    float bias =
        term.operator() == '>' ? 1 : term.operator() == '<' || term.operator() == '~' ? -1 : 0;
    for (SearchTerm part : term.group()) {
      bias += collect(part, document, found);
    }
    return Math.max(-1, Math.min(1, bias));
  }

  private double rarity(long rows) {
    int all = corpus.documents().size();
    return Math.log10(rows == all ? 1.0001 : (double) all / Math.max(1, rows));
  }
}
