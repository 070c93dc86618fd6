package org.lectern.grader.runtime.database.mysql.fulltext;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.lectern.grader.text.ResourceText;

/** MyISAM's relevance. In natural mode, a word that is in half of the rows counts for nothing. */
record MyIsamRanking(SearchTerm query, Corpus corpus, boolean booleanMode)
    implements ToDoubleFunction<List<String>> {
  /** The stopwords of four letters or more. Shorter words are never indexed. */
  static final Set<String> STOPWORDS = stopwords();

  private static final double PIVOT = 0.0115;

  @Override
  public double applyAsDouble(List<String> document) {
    if (!query.matches(document, corpus.words())) {
      return 0;
    }
    return booleanMode ? weight(query, document) : natural(document);
  }

  private double natural(List<String> document) {
    Map<String, Double> weights = new HashMap<>();
    document.stream()
        .filter(corpus.words()::isIndexed)
        .forEach(
            word ->
                weights.computeIfAbsent(
                    word, key -> Math.log(Collections.frequency(document, key)) + 1));
    double mean = weights.values().stream().mapToDouble(Double::doubleValue).average().orElse(1);
    double rank = 0;
    for (SearchTerm term : query.group()) {
      String word = term.words().get(0);
      Double weight = weights.get(word);
      if (weight != null) {
        double rows = (double) corpus.rowsWith(word);
        double rarity = Math.log((corpus.documents().size() - rows) / rows);
        rank += (float) (weight / mean / (1 + PIVOT * weights.size())) * Math.max(0, rarity);
      }
    }
    return (float) rank;
  }

  /** Required terms share a weight of one. Beside them, an optional term counts a third. */
  private float weight(SearchTerm term, List<String> document) {
    if (!term.matches(document, corpus.words())) {
      return 0;
    }
    long required =
        term.group().stream()
            .filter(part -> part.operator() == '+' && !part.isIgnored(corpus.words()))
            .count();
    float sum = term.isGroup() ? 0 : 1;
    for (SearchTerm part : term.group()) {
      sum +=
          weight(part, document)
              / (part.operator() == '+' ? Math.max(1, required) : required > 0 ? 3 : 1);
    }
    return switch (term.operator()) {
      case '>' -> sum * 1.5f;
      case '<' -> sum / 1.5f;
      case '~' -> sum * -0.5f;
      default -> sum;
    };
  }

  private static Set<String> stopwords() {
    String words = ResourceText.read(MyIsamRanking.class, "myisam-stopwords.txt");
    return Set.of(words.strip().split("\\s+"));
  }
}
