package org.lectern.grader.runtime.database.mysql.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.value.Values;

/**
 * Sorts rows as ORDER BY does. Rows that tie stay in the order in which they came, or take MySQL's.
 */
public final class RowSorter {
  public static final RowSorter NONE = new RowSorter(List.of(), List.of());

  private final List<Scalar> keys;
  private final List<Boolean> descending;
  private final List<Comparator<@Nullable Object>> orders = new ArrayList<>();
  private @Nullable MySqlTies<Entry> mySqlTies;
  private boolean countUnknown;

  /** A row, where it was before sorting, and its keys. */
  record Entry(@Nullable Object[] row, int position, @Nullable Object[] keys) {}

  public RowSorter(List<Scalar> keys, List<Boolean> descending) {
    this.keys = keys;
    this.descending = descending;
    for (Scalar key : keys) {
      orders.add(Values.order(key.type()));
    }
  }

  /** The same keys, but rows stay as they came. */
  public RowSorter inArrivalOrder() {
    RowSorter unsorted = new RowSorter(keys, descending);
    unsorted.orders.clear();
    return unsorted;
  }

  /**
   * The same sort, with {@link MySqlTies}. {@code computed} says that MySQL cannot foresee the
   * count of rows.
   */
  public RowSorter withMySqlTies(boolean computed) {
    RowSorter unstable = new RowSorter(keys, descending);
    unstable.mySqlTies = new MySqlTies<>(this::compare);
    unstable.countUnknown = computed;
    return unstable;
  }

  /** Sorts only if that moves ties, for a step that sorts or groups by the same keys itself. */
  public PlanStep shuffling(PlanStep input, WorkBudget work) {
    return () -> {
      List<@Nullable Object[]> rows = input.get();
      return MySqlTies.movesTiesOf(rows.size()) ? applyTo(() -> rows, work).get() : rows;
    };
  }

  /**
   * The entries that a LIMIT keeps. MySQL finds them with a heap if they are a small part of all.
   */
  List<Entry> first(List<Entry> sorted, int count) {
    if (mySqlTies == null
        || isEmpty()
        || count == 0
        || (!countUnknown && 3L * count >= sorted.size())) {
      return sorted;
    }
    Entry[] arrived = new Entry[sorted.size()];
    sorted.forEach(entry -> arrived[entry.position] = entry);
    return mySqlTies.first(Arrays.asList(arrived), count);
  }

  public List<Scalar> keys() {
    return keys;
  }

  public List<Boolean> descending() {
    return descending;
  }

  public boolean isEmpty() {
    return keys.isEmpty();
  }

  public PlanStep applyTo(PlanStep input, WorkBudget work) {
    return () -> sort(input.get(), work).stream().map(Entry::row).toList();
  }

  List<Entry> sort(List<@Nullable Object[]> rows, WorkBudget work) {
    work.spend(rows.size() * (1 + 8L * keys.size()));
    work.hold(rows.size(), keys.size());
    List<Entry> entries = new ArrayList<>(rows.size());
    for (@Nullable Object[] row : rows) {
      entries.add(new Entry(row, entries.size(), PlanStep.evaluate(keys, row, work)));
    }
    if (!isEmpty() && mySqlTies != null) {
      mySqlTies.sort(entries);
    } else if (!isEmpty()) {
      entries.sort(this::compare);
    }
    return entries;
  }

  /** Numbers the runs of sorted entries that tie, from 0. */
  int[] ties(List<Entry> sorted) {
    int[] ties = new int[sorted.size()];
    for (int i = 1; i < ties.length; i++) {
      ties[i] = ties[i - 1] + (compare(sorted.get(i - 1), sorted.get(i)) == 0 ? 0 : 1);
    }
    return ties;
  }

  /** How many of the first keys two entries share. */
  int sharedKeys(Entry a, Entry b) {
    int shared = 0;
    while (shared < keys.size()
        && orders.get(shared).compare(a.keys()[shared], b.keys()[shared]) == 0) {
      shared++;
    }
    return shared;
  }

  private int compare(Entry a, Entry b) {
    for (int i = 0; i < orders.size(); i++) {
      int order = orders.get(i).compare(a.keys()[i], b.keys()[i]);
      if (order != 0) {
        return descending.get(i) ? -order : order;
      }
    }
    return 0;
  }
}
