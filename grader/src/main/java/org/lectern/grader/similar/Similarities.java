package org.lectern.grader.similar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.lectern.grader.text.AnswerFiles;

/** Compares a class's answers to one task. A learner is known by their index among the answers. */
public final class Similarities {
  /**
   * A phrase that this many other learners wrote too counts for nothing. That also bounds the work
   * for each phrase, so the time grows with the class and not with its square.
   */
  private static final int MANY = 60;

  /** In a smaller class, even what everyone wrote may have come from one of them. */
  private static final int SMALLEST_CROWD = 8;

  /** Shared phrases are full evidence if they weigh this much, and this share of an answer's. */
  private static final double ENOUGH_WEIGHT = 40;

  private static final double ENOUGH_SHARE = 0.3;
  private static final double LEAST_MARKED_WEIGHT = 0.1;

  private final List<PhrasedAnswer> answers;
  private final Map<Long, List<Integer>> writers = new HashMap<>();

  /** Two learners, and how alike their answers are, from 0 to 1. */
  public record Pair(int a, int b, double score) {}

  public Similarities(SourceLanguage language, AnswerFiles starter, List<AnswerFiles> written) {
    Set<Long> given = new PhrasedAnswer(starter, language, Set.of()).hashes();
    answers = written.stream().map(files -> new PhrasedAnswer(files, language, given)).toList();
    for (int learner = 0; learner < answers.size(); learner++) {
      for (long hash : answers.get(learner).hashes()) {
        writers.computeIfAbsent(hash, none -> new ArrayList<>(2)).add(learner);
      }
    }
  }

  /** At most this many pairs that share something, the most alike first. */
  public List<Pair> ranked(int most) {
    int count = answers.size();
    double[] weights = new double[count];
    int[] sizes = new int[count];
    for (List<Integer> learners : writers.values()) {
      double weight = weight(learners.size());
      for (int learner : learners) {
        weights[learner] += weight;
        sizes[learner]++;
      }
    }
    Comparator<Pair> order =
        Comparator.comparingDouble(Pair::score)
            .reversed()
            .thenComparingInt(Pair::a)
            .thenComparingInt(Pair::b);
    PriorityQueue<Pair> best = new PriorityQueue<>(order.reversed());
    for (int a = 0; a < count; a++) {
      double[] shared = sharedWith(a);
      for (int b = 0; b < a; b++) {
        if (shared[b] > 0) {
          best.add(
              new Pair(
                  b, a, score(shared[b], weights[a], weights[b], Math.min(sizes[a], sizes[b]))));
          if (best.size() > most) {
            best.remove();
          }
        }
      }
    }
    return best.stream().sorted(order).toList();
  }

  /** One learner's files, with what they share with another's marked. */
  public List<MarkedFile> marked(int learner, int other) {
    Set<Long> theirs = answers.get(other).hashes();
    return answers
        .get(learner)
        .marking(
            phrase ->
                phrase.length() == Phrase.LONGEST
                    && theirs.contains(phrase.hash())
                    && weight(writersOf(phrase.hash()).size()) >= LEAST_MARKED_WEIGHT);
  }

  /** The weight of the phrases that a learner shares with each learner. */
  private double[] sharedWith(int learner) {
    double[] shared = new double[answers.size()];
    for (long hash : answers.get(learner).hashes()) {
      List<Integer> others = writersOf(hash);
      double weight = weight(others.size());
      if (weight > 0) {
        others.forEach(other -> shared[other] += weight);
      }
    }
    return shared;
  }

  /**
   * The share of the answers that matches, scaled down where it is little: two answers that are the
   * same as many others, or very short, are no evidence.
   */
  private static double score(double shared, double one, double other, int phrases) {
    double share = shared / Math.sqrt(one * other);
    double evidence = Math.min(1, shared / Math.max(ENOUGH_WEIGHT, ENOUGH_SHARE * phrases));
    return Math.min(1, share * evidence);
  }

  /** 1 for a phrase that one or two learners wrote. It falls to 0 for what many wrote. */
  private double weight(int learners) {
    int crowd = Math.max(SMALLEST_CROWD, Math.min(MANY, answers.size() - 1));
    return Math.pow(Math.max(0, 1 - Math.log(Math.max(1, learners - 1)) / Math.log(crowd)), 2);
  }

  private List<Integer> writersOf(long hash) {
    return writers.getOrDefault(hash, List.of());
  }
}
