package org.lectern.grader.kind.sql.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.MutantList;
import org.lectern.grader.kind.sql.clue.ClueReader;
import org.lectern.grader.kind.sql.clue.JoinReader;
import org.lectern.grader.kind.sql.clue.TableUse;
import org.lectern.grader.kind.sql.clue.UsedColumn;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.ForeignKeyShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.ValueKind;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Write;

/**
 * Wrong versions of a solution that take the schema to write: an added filter, an added join, and a
 * name in place of its key. One that the keys or the assumptions could make harmless is left out.
 */
public final class SchemaMutants {
  private final Schema schema;
  private final Dialect dialect;
  private final JoinReader reader;
  private final MutantList mutants;

  /** The tables and columns that the solution names, and those that a rule on the data names. */
  private final Set<String> used;

  private final Set<String> ruled;

  private SchemaMutants(SqlScript solution, Schema schema) {
    this.schema = schema;
    this.dialect = schema.dialect();
    this.reader = new JoinReader(schema, solution.statements());
    this.mutants = new MutantList(solution.source());
    this.used = names(solution.statements());
    this.ruled = names(schema.rules());
  }

  /** Each with one change. */
  public static List<Judge.Mutant> of(SqlScript solution, Schema schema) {
    SchemaMutants all = new SchemaMutants(solution, schema);
    for (Node node : solution.nodes()) {
      if (node instanceof Select select && select.from() != null) {
        all.addFilter(select.from(), select.where());
        all.addJoin(select.from(), select.where());
        all.mergeNamesakes(select, solution);
      } else if (node instanceof Write.Update update && update.where() != null) {
        all.addFilter(update.tables(), update.where());
      } else if (node instanceof Write.Delete delete && delete.where() != null) {
        all.addFilter(delete.from(), delete.where());
      }
    }
    return all.mutants.all();
  }

  private Set<String> names(List<? extends Node> trees) {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Node node : ClueReader.reached(schema, trees)) {
      if (node instanceof Expression.ColumnName column) {
        names.add(column.name());
      } else if (node instanceof TableName table) {
        names.add(table.name());
      } else if (node instanceof TableSource.Join join) {
        names.addAll(join.using());
      }
    }
    return names;
  }

  /** A table after FROM. */
  private record Source(TableSource.Named named, TableUse use) {}

  /** Leaves out the tables that an outer join may fill with NULL. */
  private List<Source> sources(TableSource from) {
    List<Source> sources = new ArrayList<>();
    if (from instanceof TableSource.Join join) {
      sources.addAll(join.kind() == TableSource.JoinKind.RIGHT ? List.of() : sources(join.left()));
      sources.addAll(join.kind() == TableSource.JoinKind.LEFT ? List.of() : sources(join.right()));
    } else if (from instanceof TableSource.Named named) {
      Optional.ofNullable(reader.use(named)).ifPresent(use -> sources.add(new Source(named, use)));
    }
    return sources;
  }

  private String name(Source source, ColumnShape column) {
    return dialect.name(source.named().label()) + "." + dialect.name(column.name());
  }

  /** Drops the rows with NULL in a column that the task says nothing about. */
  private void addFilter(TableSource from, @Nullable Expression where) {
    List<String> optional = new ArrayList<>();
    for (Source source : sources(from)) {
      source.use().table().columns().stream()
          .filter(column -> column.nullable() && !column.isGenerated())
          .filter(column -> !used.contains(column.name()) && !ruled.contains(column.name()))
          .limit(1)
          .forEach(column -> optional.add(name(source, column)));
    }
    for (String column : optional) {
      String filter = column + " IS NOT NULL";
      extend(from, where, "", filter, "with the added filter " + filter);
    }
  }

  /** Joins a table that refers to one of the query's, which drops or repeats that one's rows. */
  private void addJoin(TableSource from, @Nullable Expression where) {
    for (Source source : sources(from)) {
      for (ForeignKeyShape key : schema.referencesTo(source.use().table())) {
        String child = key.child().name();
        if (!used.contains(child) && !ruled.contains(child)) {
          // Under a name of its own, the new column makes no other name ambiguous.
          String table =
              ", (SELECT %s AS added_key FROM %s) AS added_table"
                  .formatted(dialect.name(key.columns().get(0).name()), dialect.name(child));
          String condition = "added_key = " + name(source, key.targets().get(0));
          extend(from, where, table, condition, "with an added join to " + child);
          return;
        }
      }
    }
  }

  private void extend(
      TableSource from, @Nullable Expression where, String table, String condition, String change) {
    String source = from.span().source();
    if (where == null) {
      int end = from.span().end();
      mutants.add(from.span().line(), change, end, end, table + " WHERE " + condition);
    } else {
      int start = table.isEmpty() ? where.span().start() : from.span().end();
      String both = "(" + where.span().text() + ") AND " + condition;
      String text = table + source.substring(start, where.span().start()) + both;
      mutants.add(where.span().line(), change, start, where.span().end(), text);
    }
  }

  /** Treats two rows with the same name as one. */
  private void mergeNamesakes(Select select, SqlScript solution) {
    List<Expression> items = select.items().stream().map(Select.Item::expression).toList();
    if (isAboutOneRow(select)) {
      return;
    }
    for (OrderKey key : select.groupBy()) {
      UsedColumn id = reader.origin(key.expression());
      if (id != null && id.isUnique() && items.stream().noneMatch(this::isKey)) {
        items.stream()
            .filter(item -> isName(item) && isOf(item, id.use()))
            .findFirst()
            .ifPresent(item -> replace(key.expression(), item.span().text()));
      }
    }
    for (Node part : Node.all(select.items(), select.having())) {
      for (Expression.Aggregate call : part.find(Expression.Aggregate.class)) {
        if (call.distinct() && call.arguments().size() == 1) {
          countNames(select, call.arguments().get(0));
        }
      }
    }
    Query whole = solution.onlyQuery();
    if (whole != null
        && whole.body() == select
        && whole.limit() == null
        && !select.distinct()
        && items.stream().allMatch(this::isName)
        && select.groupBy().stream().allMatch(key -> isKey(key.expression()))) {
      SqlEdit edit = SqlEdits.duplicates(select).orElseThrow();
      Span place = edit.place();
      mutants.add(place.line(), "with DISTINCT", place.start(), place.end(), edit.replacement());
    }
  }

  private void countNames(Select select, Expression counted) {
    UsedColumn id = reader.origin(counted);
    for (Source source : select.from() == null ? List.<Source>of() : sources(select.from())) {
      if (id != null && id.isUnique() && id.use().equals(source.use())) {
        source.use().table().columns().stream()
            .filter(column -> isName(new UsedColumn(source.use(), column)))
            .findFirst()
            .ifPresent(column -> replace(counted, name(source, column)));
      }
    }
  }

  /** Whether WHERE may pick a row by its key, which leaves nothing to merge. */
  private boolean isAboutOneRow(Select select) {
    return SqlEdits.conjuncts(select.where()).stream()
        .anyMatch(
            condition ->
                condition instanceof Expression.Binary equal
                    && equal.operator() == Operator.EQUAL
                    && isKey(equal.left()) != isKey(equal.right()));
  }

  private boolean isKey(Expression expression) {
    UsedColumn column = reader.origin(expression);
    return column != null && column.identifies();
  }

  private boolean isOf(Expression expression, TableUse use) {
    UsedColumn column = reader.origin(expression);
    return column != null && column.use().equals(use);
  }

  private boolean isName(Expression expression) {
    UsedColumn column = reader.origin(expression);
    return column != null && isName(column);
  }

  /** A text that two rows may share. */
  private boolean isName(UsedColumn column) {
    return column.column().kind() == ValueKind.TEXT
        && !column.identifies()
        && !ruled.contains(column.column().name());
  }

  private void replace(Expression old, String text) {
    Span place = old.span();
    mutants.add(
        place.line(),
        SqlMutants.brief(place.text()) + " to " + text,
        place.start(),
        place.end(),
        text);
  }
}
