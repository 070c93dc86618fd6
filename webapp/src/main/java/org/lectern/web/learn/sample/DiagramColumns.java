package org.lectern.web.learn.sample;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Places tables in a diagram's columns, so that related tables are in one column or in two that are
 * neighbours. An arrow then never has to cross a table.
 */
final class DiagramColumns {
  private DiagramColumns() {}

  static List<List<SampleTable>> of(List<SampleTable> tables, int most) {
    List<List<SampleTable>> columns =
        Stream.<List<SampleTable>>generate(ArrayList::new).limit(most).toList();
    Set<SampleTable> dealt = new HashSet<>();
    // A chain is best begun at an end, and reads best from parent to child.
    Comparator<SampleTable> endsFirst =
        Comparator.<SampleTable>comparingInt(
                table -> -Collections.max(distances(table, tables).values()))
            .thenComparingInt(table -> table.references().size());
    for (SampleTable first : tables.stream().sorted(endsFirst).toList()) {
      if (!dealt.contains(first)) {
        int start = columns.indexOf(Collections.min(columns, Comparator.comparingInt(List::size)));
        distances(first, tables)
            .forEach(
                (table, distance) -> {
                  columns.get(zigzag(start + distance, most)).add(table);
                  dealt.add(table);
                });
      }
    }
    return columns.stream().filter(column -> !column.isEmpty()).toList();
  }

  /** The column after so many steps to the right, turning back at each edge. */
  private static int zigzag(int steps, int columns) {
    int last = columns - 1;
    return last - Math.abs(steps % (2 * last) - last);
  }

  /** How many foreign keys lie between a table and each that can be reached, nearest first. */
  private static Map<SampleTable, Integer> distances(SampleTable first, List<SampleTable> tables) {
    Map<SampleTable, Integer> distances = new LinkedHashMap<>(Map.of(first, 0));
    Deque<SampleTable> unvisited = new ArrayDeque<>(List.of(first));
    while (!unvisited.isEmpty()) {
      SampleTable table = unvisited.remove();
      int distance = Objects.requireNonNull(distances.get(table)) + 1;
      for (SampleTable other : tables) {
        if ((table.refersTo(other) || other.refersTo(table))
            && distances.putIfAbsent(other, distance) == null) {
          unvisited.add(other);
        }
      }
    }
    return distances;
  }
}
