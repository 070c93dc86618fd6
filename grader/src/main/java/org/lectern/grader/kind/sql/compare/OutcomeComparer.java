package org.lectern.grader.kind.sql.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.kind.sql.run.SqlOutcome;

/**
 * Compares one answer's outcomes with the solution's. It remembers the datasets on which they
 * agreed, because the answer's columns must mean the same on all of them.
 */
public final class OutcomeComparer {
  private final RowComparisonRules rules;
  private final Map<Integer, List<RowPairing>> agreed = new HashMap<>();
  private final Map<Integer, int[]> orders = new HashMap<>();
  private final boolean remembers;

  public OutcomeComparer(RowComparisonRules rules) {
    this(rules, true);
  }

  private OutcomeComparer(RowComparisonRules rules, boolean remembers) {
    this.rules = rules;
    this.remembers = remembers;
  }

  /** A copy that remembers only the first few datasets that agreed, and adds no more. */
  public OutcomeComparer frozen(int agreements) {
    OutcomeComparer copy = new OutcomeComparer(rules, false);
    agreed.forEach(
        (result, all) -> copy.agreed.put(result, all.stream().limit(agreements).toList()));
    copy.orders.putAll(orders);
    return copy;
  }

  /** The differences, the most serious first. Extra results at the start are ignored. */
  public List<RowMismatch> compare(Dataset data, SqlOutcome expected, SqlOutcome actual) {
    List<RowMismatch> mismatches = new ArrayList<>();
    int skipped = actual.results().size() - expected.results().size();
    for (int i = 0; i < expected.results().size(); i++) {
      ResultRows wanted = expected.results().get(i);
      ResultRows given =
          i + skipped < 0
              ? new ResultRows("", wanted.columns(), List.of(), null)
              : actual.results().get(i + skipped);
      RowMismatch mismatch = compareResult(i, new RowPairing(wanted, given));
      if (mismatch != null) {
        mismatches.add(mismatch);
      }
    }
    Set<String> tables = new TreeSet<>(expected.changed().keySet());
    tables.addAll(actual.changed().keySet());
    for (String name : tables) {
      ResultRows wanted = expected.table(name, data);
      ResultRows given = actual.table(name, data);
      if (wanted != null && given != null) {
        RowPairing pairing = new RowPairing(wanted, given);
        int[] order = tableOrder(pairing);
        if (!pairing.fits(order, false)) {
          mismatches.add(pairing.mismatch(RowMismatch.Kind.ROWS, order));
        }
      }
    }
    // In a task that only asks for rows, a changed table is more serious than a wrong result.
    mismatches.sort(
        Comparator.comparing(RowMismatch::kind)
            .thenComparing(each -> each.isTable() != expected.changed().isEmpty()));
    return mismatches;
  }

  /** A view's computed column may have any name, so what is left over is matched by value. */
  private int[] tableOrder(RowPairing pairing) {
    boolean sameWidth = pairing.expected().width() == pairing.actual().width();
    int[] order = sameWidth ? ColumnOrder.likeliest(pairing) : ColumnOrder.byName(pairing);
    ResultRows table = pairing.expected();
    int id = table.columns().indexOf(rules.arbitraryIds().getOrDefault(table.name(), ""));
    if (id >= 0) {
      order[id] = -1;
    }
    for (int i = 0; i < order.length; i++) {
      if (rules.timestamps().contains(table.name() + "." + table.columns().get(i))) {
        order[i] = -1;
      }
    }
    return order;
  }

  private @Nullable RowMismatch compareResult(int result, RowPairing pairing) {
    int width = pairing.expected().width();
    if (width != pairing.actual().width()) {
      return pairing.expected().size() + pairing.actual().size() == 0
          ? null
          : pairing.mismatch(RowMismatch.Kind.COLUMNS, new int[0]);
    }
    boolean sorted = rules.rowOrder() && pairing.expected().ranks() != null;
    int[] order =
        orders.computeIfAbsent(
            result,
            key ->
                rules.columnOrder() ? ColumnOrder.identity(width) : ColumnOrder.likeliest(pairing));
    if (!pairing.fits(order, sorted)) {
      int[] better = reorder(result, pairing, sorted);
      if (better == null) {
        int[] asBag =
            sorted && !pairing.fits(order, false) ? reorder(result, pairing, false) : null;
        order = asBag == null ? order : asBag;
        return pairing.mismatch(
            pairing.fits(order, false) ? RowMismatch.Kind.ORDER : RowMismatch.Kind.ROWS, order);
      }
      order = better;
    }
    if (remembers) {
      orders.put(result, order);
      agreed.computeIfAbsent(result, key -> new ArrayList<>()).add(pairing);
    }
    return sorted && pairing.leavesOrderOpen()
        ? pairing.mismatch(RowMismatch.Kind.OPEN_ORDER, order)
        : null;
  }

  private int @Nullable [] reorder(int result, RowPairing pairing, boolean sorted) {
    if (rules.columnOrder()
        || rules.columnNames()
        || pairing.expected().size() != pairing.actual().size()) {
      return null;
    }
    List<RowPairing> all = new ArrayList<>(List.of(pairing));
    all.addAll(agreed.getOrDefault(result, List.of()));
    return ColumnOrder.find(all, sorted);
  }
}
