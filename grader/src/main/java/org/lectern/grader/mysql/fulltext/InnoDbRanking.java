package org.lectern.grader.mysql.fulltext;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** InnoDB's relevance: for each word, how often the row has it, times its rarity squared. */
final class InnoDbRanking implements ToDoubleFunction<List<String>> {
  private final Term query;
  private final Corpus corpus;
  private final Map<Term, List<String>> expansions = new HashMap<>();
  private final Map<String, Double> rarities = new HashMap<>();

  InnoDbRanking(Term query, Corpus corpus) {
    this.query = query;
    this.corpus = corpus;
  }

  @Override
  public double applyAsDouble(List<String> document) {
    if (!query.matches(document, corpus.words())) {
      return 0;
    }
    SortedSet<String> found = new TreeSet<>();
    // The sum is a float, as InnoDB's is, so that the digits agree.
    float rank = collect(query, document, found);
    for (String word : found) {
      double rarity = rarities.computeIfAbsent(word, this::rarity);
      rank += (float) (Collections.frequency(document, word) * rarity * rarity);
    }
    return rank;
  }

  /** Gathers the words that count, and returns what the operators add to the rank. */
  private float collect(Term term, List<String> document, Set<String> found) {
    if (!term.matches(document, corpus.words())) {
      return 0;
    }
    found.addAll(expansions.computeIfAbsent(term, corpus::expand));
    float bias =
        term.operator() == '>' ? 1 : term.operator() == '<' || term.operator() == '~' ? -1 : 0;
    for (Term part : term.group()) {
      bias += collect(part, document, found);
    }
    return Math.max(-1, Math.min(1, bias));
  }

  private double rarity(String word) {
    long rows = Math.max(1, corpus.rowsWith(word));
    int all = corpus.documents().size();
    return Math.log10(rows >= all ? 1.0001 : (double) all / rows);
  }
}
