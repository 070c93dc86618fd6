package org.lectern.grader.runtime.database.derby.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.derby.tree.SortClause;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.Write;
import org.lectern.grader.runtime.database.value.Values;

/**
 * Finds what a statement leaves to Derby's choice, which Derby does not tell. It breaks every tie
 * first one way and then the other, and sees what changes.
 */
final class TieFinder {
  private static final Pattern CHANCE = Pattern.compile("(?i)\\bRANDOM\\s*\\(");

  private final Span statement;
  private final List<SortClause> clauses;
  private final @Nullable SortClause last;
  private final boolean byChance;

  /** The queries that the statement depends on, but that cannot be changed within it. */
  private final List<TieFinder> parts = new ArrayList<>();

  TieFinder(Statement statement, Catalog catalog) {
    this(statement.span(), statement instanceof Query);
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    if (statement instanceof Write) {
      SortClause.in(statement.span())
          .forEach(clause -> parts.add(new TieFinder(clause.query(), true)));
    }
    addViews(statement, catalog, seen);
  }

  private TieFinder(Span statement, boolean isQuery) {
    this.statement = statement;
    clauses = isQuery ? SortClause.in(statement) : List.of();
    last = clauses.stream().filter(SortClause::outermost).findFirst().orElse(null);
    byChance = CHANCE.matcher(statement.text()).find();
  }

  private void addViews(Node node, Catalog catalog, Set<Node> seen) {
    for (TableName name : node.find(TableName.class)) {
      for (Relation relation : catalog.relations()) {
        if (relation instanceof ViewDefinition view
            && view.name().equals(name.name())
            && seen.add(view.query())) {
          TieFinder part = new TieFinder(view.query().span(), true);
          if (part.clauses.stream().anyMatch(SortClause::cuts)) {
            parts.add(part);
          }
          addViews(view.query(), catalog, seen);
        }
      }
    }
  }

  /**
   * Runs the statement, and says in its result which rows tie, and whether a tie decided anything.
   */
  StatementResult run(Function<Span, StatementResult> derby) {
    boolean tied = byChance;
    for (TieFinder part : parts) {
      tied |= attempt(() -> part.run(derby)).filter(StatementResult::tied).isPresent();
    }
    StatementResult result = derby.apply(statement);
    boolean sorted = last != null && !last.keys().isEmpty();
    int[] keys = last == null ? null : last.positions(result.headings());
    int[] ranks = sorted ? ranksBy(keys, result) : null;
    boolean hiddenKeys = sorted && keys == null && result.rows().size() > 1;
    if (hiddenKeys || clauses.stream().anyMatch(clause -> clause.cuts() || !clause.outermost())) {
      Optional<StatementResult> up = attempt(() -> derby.apply(withoutTies(result, false)));
      Optional<StatementResult> down = attempt(() -> derby.apply(withoutTies(result, true)));
      if (up.isPresent() && down.isPresent()) {
        Map<List<Object>, Long> rows = counts(result);
        boolean same = rows.equals(counts(up.get())) && rows.equals(counts(down.get()));
        tied |= !same;
        ranks = hiddenKeys && same ? ranksBetween(up.get(), down.get()) : ranks;
      }
    }
    return new StatementResult(
        result.columns(), result.rows(), ranks, tied, result.affected(), 0, 0);
  }

  /** A subquery may not run on its own, and Derby may refuse a key that was added. */
  private static Optional<StatementResult> attempt(Supplier<StatementResult> query) {
    try {
      return Optional.of(query.get());
    } catch (SqlError refused) {
      return Optional.empty();
    }
  }

  private Span withoutTies(StatementResult result, boolean descending) {
    StringBuilder text = new StringBuilder(statement.text());
    for (int i = clauses.size() - 1; i >= 0; i--) {
      SortClause clause = clauses.get(i);
      IntStream columns =
          clause.outermost()
              ? IntStream.rangeClosed(1, result.columns().size())
                  .filter(at -> DerbyTypes.isSortable(result.columns().get(at - 1).type()))
              : IntStream.rangeClosed(1, clause.selected().size());
      text.insert(clause.end() - statement.start(), clause.tieBreak(columns, descending));
    }
    return DerbyDialect.span(text.toString());
  }

  /** Without keys, no two rows tie. */
  private static int[] ranksBy(int @Nullable [] keys, StatementResult result) {
    int[] ranks = new int[result.rows().size()];
    for (int row = 1; row < ranks.length; row++) {
      boolean ties = keys != null && key(result, row, keys).equals(key(result, row - 1, keys));
      ranks[row] = ties ? ranks[row - 1] : row;
    }
    return ranks;
  }

  /** A group of tied rows ends where both orders have given the same rows so far. */
  private static int[] ranksBetween(StatementResult up, StatementResult down) {
    int[] ranks = new int[up.rows().size()];
    Map<List<Object>, Integer> balance = new HashMap<>();
    for (int row = 0; row < ranks.length; row++) {
      ranks[row] = balance.isEmpty() ? row : ranks[row - 1];
      balance.merge(whole(up, row), 1, (a, b) -> a + b == 0 ? null : a + b);
      balance.merge(whole(down, row), -1, (a, b) -> a + b == 0 ? null : a + b);
    }
    return ranks;
  }

  private static Map<List<Object>, Long> counts(StatementResult result) {
    return IntStream.range(0, result.rows().size())
        .mapToObj(row -> whole(result, row))
        .collect(Collectors.groupingBy(row -> row, Collectors.counting()));
  }

  private static List<Object> whole(StatementResult result, int row) {
    return key(result, row, IntStream.range(0, result.columns().size()).toArray());
  }

  private static List<Object> key(StatementResult result, int row, int[] columns) {
    List<Object> key = new ArrayList<>();
    for (int column : columns) {
      Object value = result.rows().get(row)[column];
      key.add(
          value == null
              ? Optional.empty()
              : Values.key(value, result.columns().get(column).type()));
    }
    return key;
  }
}
