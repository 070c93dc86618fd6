package org.lectern.grader.course;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The variants that an author lists. A variant takes one row from each list.
 *
 * @param lists in each, all rows have the same names; a plain value is a row with one name
 * @param shownNames those that stand in what a learner is asked; the others may give the answer
 *     away
 */
public record Variants(List<List<Variant>> lists, Set<String> shownNames) {
  public static final Variants NONE = new Variants(List.of(), Set.of());

  /** The size of a {@link #sample}. */
  public static final int SAMPLE = 16;

  public boolean isEmpty() {
    return lists.isEmpty();
  }

  /** Whether there is more than one. */
  public boolean varies() {
    return lists.stream().anyMatch(rows -> rows.size() > 1);
  }

  public Variant first() {
    return ofSeed(0);
  }

  /** Seeds count through the variants, from 0 for the first. Past the last, they start again. */
  public Variant ofSeed(long seed) {
    Variant variant = Variant.NONE;
    long rest = seed;
    for (List<Variant> rows : lists) {
      variant = variant.plus(rows.get(Math.floorMod(rest, rows.size())));
      rest = Math.floorDiv(rest, rows.size());
    }
    return variant;
  }

  /** The variant that has the chosen row of each list. */
  public Variant choose(Function<List<Variant>, Variant> row) {
    return lists.stream().map(row).reduce(Variant.NONE, Variant::plus);
  }

  /** The variant of the next seed, so that asking again and again reaches them all. */
  public Variant after(Variant current) {
    Variant next = Variant.NONE;
    int carry = 1;
    for (List<Variant> rows : lists) {
      int index = Math.max(0, rows.indexOf(current.only(names(rows))) + carry);
      next = next.plus(rows.get(index % rows.size()));
      carry = index / rows.size();
    }
    return next;
  }

  /** All variants, or of many a fixed sample that uses as many rows as it can. The first leads. */
  public List<Variant> sample() {
    long count =
        lists.stream().mapToLong(List::size).reduce(1, (a, b) -> Math.min(a * b, SAMPLE + 1));
    if (count <= SAMPLE) {
      return IntStream.range(0, (int) count).mapToObj(this::ofSeed).toList();
    }
    Random random = new Random(0);
    List<List<Variant>> shuffled = new ArrayList<>();
    for (List<Variant> rows : lists) {
      List<Variant> copy = new ArrayList<>(rows);
      Collections.shuffle(copy.subList(1, copy.size()), random);
      shuffled.add(copy);
    }
    Set<Variant> sample = new LinkedHashSet<>();
    new Variants(shuffled, shownNames).withEachRow().stream().limit(SAMPLE).forEach(sample::add);
    while (sample.size() < SAMPLE) {
      sample.add(choose(rows -> rows.get(random.nextInt(rows.size()))));
    }
    return List.copyOf(sample);
  }

  /** The fewest variants among which every row occurs. */
  List<Variant> withEachRow() {
    return IntStream.range(0, lists.stream().mapToInt(List::size).max().orElse(1))
        .mapToObj(index -> choose(rows -> rows.get(index % rows.size())))
        .toList();
  }

  /** The values that the learner can read in the task. */
  public Variant shown(Variant variant) {
    return variant.only(shownNames);
  }

  /**
   * What a stored variant means today. Its values hold even if they are no longer listed. But a row
   * whose answer the author has corrected replaces the old one, and a new name gets its first
   * value.
   */
  public Variant resolve(Variant stored) {
    return choose(rows -> resolve(rows, stored.only(names(rows))));
  }

  private Variant resolve(List<Variant> rows, Variant stored) {
    Variant asked = shown(stored);
    return rowWith(rows, stored)
        .or(() -> asked.isEmpty() ? Optional.empty() : rowWith(rows, asked))
        .orElseGet(() -> rows.get(0).plus(stored));
  }

  private static Optional<Variant> rowWith(List<Variant> rows, Variant values) {
    return rows.stream().filter(row -> row.plus(values).equals(row)).findFirst();
  }

  private static Set<String> names(List<Variant> rows) {
    return rows.get(0).values().keySet();
  }
}
