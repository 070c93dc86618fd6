package org.lectern.grader.kind.sql.generate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.clue.JoinPattern;
import org.lectern.grader.kind.sql.clue.JoinReader;
import org.lectern.grader.kind.sql.clue.JoinSlot;
import org.lectern.grader.kind.sql.clue.TableUse;
import org.lectern.grader.kind.sql.clue.UsedColumn;
import org.lectern.grader.kind.sql.data.ColumnShape;

/** Adds groups of a chosen size and sum to one dataset, through any number of joins. */
final class GroupPlanter {
  /** Above this size, a group's rows differ in one table only. */
  private static final int FEW_ROWS = 40;

  private final JoinPattern pattern;
  private final JoinReader.Grouping grouping;
  private final DatasetBuilder builder;
  private final JoinPlanter planter;
  private final Random random;
  private final List<JoinSlot> keys;
  private final boolean plain;
  private @Nullable JoinedRow first;
  private List<JoinSlot> partition = List.of();

  /**
   * Starts with no group.
   *
   * @param plain whether to take the way that most surely gives each group its size
   */
  GroupPlanter(
      JoinPattern pattern,
      JoinReader.Grouping grouping,
      DatasetBuilder builder,
      Random random,
      boolean plain) {
    this.pattern = pattern;
    this.grouping = grouping;
    this.builder = builder;
    this.planter = new JoinPlanter(pattern, builder, random);
    this.random = random;
    this.keys = grouping.keys().stream().map(pattern::slot).toList();
    this.plain = plain;
  }

  /**
   * Adds a group.
   *
   * @param totals the sum that it should have. Several columns are the factors of a product.
   * @param apart whether its rows must not tie with any others
   */
  void add(int size, List<Clue.Total> totals, boolean apart) {
    List<UsedColumn> summed = new ArrayList<>();
    totals.forEach(total -> usesOf(total.column()).limit(1).forEach(summed::add));
    JoinedRow leader = leader();
    List<TableUse> renewed = renewed(leader.copy().hold(keys), summed, size);
    boolean distinct = plain || random.nextBoolean();
    double share = planter.changedShare();
    for (int i = 0; i < size; i++) {
      JoinedRow row = i == 0 ? leader : leader.copy().hold(keys);
      for (UsedColumn column : summed) {
        ColumnShape shape = column.column();
        String text = column.equals(summed.get(0)) ? part(totals.get(0), size, i) : "1";
        row.fix(pattern.slot(column), shape.value(text));
      }
      if (i > 0) {
        grouping.distinct().stream()
            .filter(each -> distinct)
            .map(pattern::slot)
            .forEach(row::renew);
        renewed.forEach(row::renew);
      }
      row.settle().vary(share);
      planter.add((apart ? row.setApart() : row).meetAllBut(null));
    }
    first = first == null ? leader : first;
  }

  /** The next groups will have the same values in these columns as the first group. */
  void stayIn(List<UsedColumn> columns) {
    partition = columns.stream().map(pattern::slot).toList();
  }

  /** Adds rows that the first group must not count, and others of any kind. */
  void addOthers(int count) {
    if (first != null) {
      planter.addNearMisses(first, keys);
    }
    for (int i = 0; i < count; i++) {
      planter.addAny();
    }
  }

  /** The first row of a group. It may have the same names as the first group, under other keys. */
  private JoinedRow leader() {
    if (first == null) {
      return JoinedRow.fresh(pattern, builder, random);
    }
    JoinedRow row = first.copy().hold(partition);
    List<JoinSlot> identifying = keys.stream().filter(JoinSlot::identifies).toList();
    (identifying.isEmpty() ? keys : identifying).forEach(row::renew);
    // A second category named 'Horror' would make a subquery that looks one up fail.
    grouping.uses().stream().filter(use -> !isLookedUp(use)).forEach(row::renew);
    return row;
  }

  private boolean isLookedUp(TableUse use) {
    return use.table().references().isEmpty()
        && grouping.uses().size() > 1
        && pattern.conditions().stream()
            .flatMap(condition -> condition.slots().stream())
            .anyMatch(slot -> slot.members().stream().anyMatch(each -> each.use().equals(use)));
  }

  /** The tables in which each row of the group has a row of its own. */
  private List<TableUse> renewed(JoinedRow held, List<UsedColumn> summed, int size) {
    List<TableUse> open = grouping.uses().stream().filter(use -> !held.isHeld(use)).toList();
    if (!summed.isEmpty()) {
      return summed.stream().map(UsedColumn::use).toList();
    }
    int roll = plain ? 0 : random.nextInt(size > FEW_ROWS ? 3 : 4);
    if (roll == 3 || open.isEmpty()) {
      return open;
    }
    return List.of(
        roll == 0
            ? Collections.max(open, Comparator.comparingInt(use -> use.table().index()))
            : ValueSource.any(open, random));
  }

  private Stream<UsedColumn> usesOf(ColumnShape column) {
    return grouping.uses().stream()
        .filter(use -> use.table().columns().contains(column))
        .map(use -> new UsedColumn(use, column))
        .filter(used -> !used.identifies());
  }

  /** One of about equal parts of a sum. */
  static String part(Clue.Total total, int parts, int which) {
    int scale = total.column().scale();
    BigInteger[] units =
        total
            .sum()
            .movePointRight(scale)
            .toBigInteger()
            .divideAndRemainder(BigInteger.valueOf(parts));
    int extra = which < units[1].abs().intValue() ? units[1].signum() : 0;
    return new BigDecimal(units[0].add(BigInteger.valueOf(extra)), scale).toPlainString();
  }
}
