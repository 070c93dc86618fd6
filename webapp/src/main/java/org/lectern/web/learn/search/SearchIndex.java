package org.lectern.web.learn.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lectern.grader.text.Spelling;

/** Ranks sections by BM25. A course is about a megabyte of text, so each search reads all of it. */
final class SearchIndex {
  private static final double SATURATION = 1.2;
  private static final double LENGTH_WEIGHT = 0.4;
  private static final double TITLE_WEIGHT = 1.0;
  private static final double TRAIL_WEIGHT = 0.6;
  private static final double EXERCISE_WEIGHT = 0.6;

  private record Folded(SearchSection section, String title, String trail, String text) {}

  private final List<Folded> sections = new ArrayList<>();
  private final Set<String> words = new TreeSet<>();
  private final double usualLength;

  SearchIndex(List<SearchSection> all) {
    for (SearchSection section : all) {
      Folded folded =
          new Folded(
              section,
              SearchQuery.fold(section.title()),
              SearchQuery.fold(section.trail()),
              SearchQuery.fold(section.text()));
      sections.add(folded);
      words.addAll(Arrays.asList((folded.title() + " " + folded.text()).split("\\P{L}+")));
    }
    usualLength = 1 + all.stream().mapToInt(section -> section.text().length()).average().orElse(0);
  }

  /** The sections that hold every term, the best first. Terms side by side count for more. */
  List<SearchSection> find(SearchQuery query, Predicate<SearchSection> shown) {
    if (query.terms().isEmpty()) {
      return List.of();
    }
    List<double[]> byTerm = query.terms().stream().map(this::scores).toList();
    double[] total = scores(query.phrase());
    byTerm.forEach(scores -> Arrays.setAll(total, at -> total[at] + scores[at]));
    return IntStream.range(0, sections.size())
        .filter(at -> byTerm.stream().allMatch(scores -> scores[at] > 0))
        .boxed()
        .sorted(Comparator.comparingDouble(at -> -total[at]))
        .map(at -> sections.get(at).section())
        .filter(shown)
        .toList();
  }

  /**
   * The query with the nearest of the course's words in place of each word that the course does not
   * have.
   */
  Optional<String> respell(SearchQuery query, Predicate<SearchSection> shown) {
    String respelt =
        query.terms().stream()
            .map(term -> words.contains(term) ? term : Spelling.nearest(term, words).orElse(term))
            .collect(Collectors.joining(" "));
    return Optional.of(respelt).filter(other -> !find(SearchQuery.of(other), shown).isEmpty());
  }

  private double[] scores(String term) {
    double[] weights = sections.stream().mapToDouble(section -> weight(term, section)).toArray();
    long holders = Arrays.stream(weights).filter(weight -> weight > 0).count();
    double rarity = Math.log(1 + (sections.size() - holders + 0.5) / (holders + 0.5));
    return Arrays.stream(weights).map(weight -> weight * rarity).toArray();
  }

  private double weight(String term, Folded in) {
    int count = SearchQuery.places(term, in.text()).size();
    double length = 1 - LENGTH_WEIGHT + LENGTH_WEIGHT * in.text().length() / usualLength;
    double weight =
        count * (SATURATION + 1) / (count + SATURATION * length)
            + (SearchQuery.places(term, in.title()).isEmpty() ? 0 : TITLE_WEIGHT)
            + (SearchQuery.places(term, in.trail()).isEmpty() ? 0 : TRAIL_WEIGHT);
    return in.section().exercise() ? weight * EXERCISE_WEIGHT : weight;
  }
}
