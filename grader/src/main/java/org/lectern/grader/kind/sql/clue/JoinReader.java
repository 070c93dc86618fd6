package org.lectern.grader.kind.sql.clue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableCopy;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.QueryBody;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.SetOperation;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Window;
import org.lectern.grader.runtime.database.syntax.Write;

/**
 * Reads which tables statements use, how they join them, and what they ask of the rows. It follows
 * views, subqueries and WITH, and resolves each name in its own scope.
 */
public final class JoinReader {
  /** More than any real statement has. It bounds the work for views that are built on views. */
  private static final int MOST_SOURCES = 40;

  /** A column of a table or of a query. One that is computed has no origin. */
  private record Output(String name, @Nullable UsedColumn origin) {}

  private record Source(String label, List<Output> columns) {}

  /** The names that one query sees, and the columns of outer queries that it has used. */
  private record Scope(
      List<Source> sources,
      List<Query.CommonTable> with,
      List<UsedColumn> correlated,
      @Nullable Scope outer) {
    static Scope inside(@Nullable Scope outer, List<Query.CommonTable> with) {
      return new Scope(new ArrayList<>(), with, new ArrayList<>(), outer);
    }
  }

  /**
   * A condition on columns alone.
   *
   * @param required false for one that only chooses a value, as in CASE
   */
  record Filter(Expression condition, List<UsedColumn> columns, boolean required) {}

  /**
   * The rows of one query that are counted, summed or ranked together.
   *
   * @param distinct the columns whose different values are counted
   * @param window whether it is a window's partition
   */
  public record Grouping(
      List<TableUse> uses, List<UsedColumn> keys, List<UsedColumn> distinct, boolean window) {}

  private final Schema schema;
  private final List<TableUse> uses = new ArrayList<>();
  private final List<List<UsedColumn>> links = new ArrayList<>();
  private final List<Filter> filters = new ArrayList<>();
  private final List<Grouping> groupings = new ArrayList<>();
  private final Map<Node, UsedColumn> origins = new IdentityHashMap<>();
  private final Map<Node, TableUse> named = new IdentityHashMap<>();
  private final Map<Node, List<Output>> results = new IdentityHashMap<>();
  private final Set<Query> open = Collections.newSetFromMap(new IdentityHashMap<>());
  private int sources;

  public JoinReader(Schema schema, List<? extends Node> statements) {
    this.schema = schema;
    statements.forEach(statement -> visit(statement, Scope.inside(null, List.of())));
  }

  /** The table's column that a name stands for, or null for any other expression. */
  public @Nullable UsedColumn origin(Expression expression) {
    return origins.get(expression);
  }

  /** The use that a name after FROM makes, or null for a view or a table of WITH. */
  public @Nullable TableUse use(TableSource.Named source) {
    return named.get(source);
  }

  public List<TableUse> uses() {
    return uses;
  }

  /** Pairs of columns that must be equal. */
  List<List<UsedColumn>> links() {
    return links;
  }

  List<Filter> filters() {
    return filters;
  }

  List<Grouping> groupings() {
    return groupings;
  }

  private void visit(Node node, Scope scope) {
    if (node instanceof QueryBody body) {
      results.put(body, query(body, scope));
    } else if (node instanceof Write.Update update) {
      block(update, update.tables(), update.where(), Scope.inside(scope, List.of()));
    } else if (node instanceof Write.Delete delete) {
      block(delete, delete.from(), delete.where(), Scope.inside(scope, List.of()));
    } else if (node instanceof Expression.ColumnName name) {
      origins.put(name, resolve(name, scope));
    } else {
      node.children().forEach(child -> visit(child, scope));
      if (node instanceof Expression.When branch) {
        filter(branch.condition(), false);
      } else if (node instanceof Expression.Call call
          && call.name().equals("IF")
          && !call.arguments().isEmpty()) {
        filter(call.arguments().get(0), false);
      }
    }
  }

  private List<Output> query(QueryBody body, Scope scope) {
    if (body instanceof Query query) {
      return query(query.body(), Scope.inside(scope, query.with()));
    }
    if (body instanceof SetOperation operation) {
      List<Output> left = query(operation.left(), scope);
      List<Output> right = query(operation.right(), scope);
      if (operation.kind() != SetOperation.Kind.UNION) {
        for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
          link(left.get(i).origin(), right.get(i).origin());
        }
      }
      return left;
    }
    return body instanceof Select select
        ? select(select, Scope.inside(scope, List.of()))
        : List.of();
  }

  private List<Output> select(Select select, Scope scope) {
    List<TableUse> own = block(select, select.from(), select.where(), scope);
    List<Output> outputs = new ArrayList<>();
    for (Select.Item item : select.items()) {
      if (item.expression() instanceof Expression.Star star) {
        outputs.addAll(columns(scope.sources(), star.table()));
      } else {
        String name = item.expression() instanceof Expression.ColumnName it ? it.name() : "";
        outputs.add(
            new Output(Objects.requireNonNullElse(item.alias(), name), origin(item.expression())));
      }
    }
    noteGroupings(select, own, scope.correlated());
    return outputs;
  }

  /** Reads a SELECT, UPDATE or DELETE, and gives the uses in its FROM. */
  private List<TableUse> block(
      Node block, @Nullable TableSource from, @Nullable Expression where, Scope scope) {
    int first = uses.size();
    if (from != null) {
      source(from, scope);
    }
    List<TableUse> own = List.copyOf(uses.subList(first, uses.size()));
    block.children().stream()
        .filter(child -> !(child instanceof TableSource))
        .forEach(child -> visit(child, scope));
    require(where);
    return own;
  }

  private void source(TableSource source, Scope scope) {
    List<Source> visible = scope.sources();
    if (source instanceof TableSource.Join join) {
      int first = visible.size();
      source(join.left(), scope);
      int middle = visible.size();
      source(join.right(), scope);
      List<Output> left = columns(visible.subList(first, middle), null);
      for (Output right : columns(visible.subList(middle, visible.size()), null)) {
        if (join.natural() || join.using().stream().anyMatch(right.name()::equalsIgnoreCase)) {
          find(left, right.name()).ifPresent(match -> link(match.origin(), right.origin()));
        }
      }
      if (join.on() != null) {
        visit(join.on(), scope);
        require(join.on());
      }
    } else if (sources++ < MOST_SOURCES) {
      if (source instanceof TableSource.Derived derived) {
        visible.add(new Source(derived.alias(), expand(derived.query(), derived.columns(), scope)));
      } else if (source instanceof TableSource.Named name) {
        visible.add(new Source(name.label(), relation(name, scope)));
      }
    }
  }

  private List<Output> relation(TableSource.Named source, Scope scope) {
    String name = source.table().name();
    for (Scope around = scope; around != null; around = around.outer()) {
      for (Query.CommonTable common : around.with()) {
        if (common.name().equalsIgnoreCase(name) && !open.contains(common.query())) {
          return expand(common.query(), common.columns(), around);
        }
      }
    }
    for (Relation relation : schema.catalog().relations()) {
      if (relation instanceof ViewDefinition view && view.name().equalsIgnoreCase(name)) {
        return expand(view.query(), view.columns(), null);
      }
    }
    TableShape table = schema.table(name);
    if (table == null) {
      return List.of();
    }
    TableCopy copy = schema.copyIn(table);
    TableUse use = new TableUse(uses.size(), copy == null ? table : copy.original());
    uses.add(use);
    if (copy == null) {
      named.put(source, use);
    }
    List<ColumnShape> stored = copy == null ? table.columns() : copy.sources();
    return table.columns().stream()
        .map(column -> new Output(column.name(), new UsedColumn(use, stored.get(column.index()))))
        .toList();
  }

  private List<Output> expand(Query query, List<String> names, @Nullable Scope scope) {
    open.add(query);
    List<Output> outputs = new ArrayList<>(query(query, Scope.inside(scope, List.of())));
    open.remove(query);
    for (int i = 0; i < Math.min(names.size(), outputs.size()); i++) {
      outputs.set(i, new Output(names.get(i), outputs.get(i).origin()));
    }
    return outputs;
  }

  private static @Nullable UsedColumn resolve(Expression.ColumnName name, Scope scope) {
    Optional<Output> found = find(columns(scope.sources(), name.table()), name.name());
    if (found.isPresent() || scope.outer() == null) {
      return found.map(Output::origin).orElse(null);
    }
    UsedColumn outer = resolve(name, scope.outer());
    if (outer != null) {
      scope.correlated().add(outer);
    }
    return outer;
  }

  private static List<Output> columns(List<Source> sources, @Nullable String label) {
    return sources.stream()
        .filter(source -> label == null || source.label().equalsIgnoreCase(label))
        .flatMap(source -> source.columns().stream())
        .toList();
  }

  private static Optional<Output> find(List<Output> outputs, String name) {
    return outputs.stream().filter(output -> output.name().equalsIgnoreCase(name)).findFirst();
  }

  /** NOT IN links its columns as IN does: the rows that matter to both are those that match. */
  private void require(@Nullable Expression condition) {
    if (condition instanceof Expression.Binary binary && binary.operator() == Operator.AND) {
      require(binary.left());
      require(binary.right());
    } else if (condition instanceof Expression.InQuery in) {
      link(in.operand(), in.query());
    } else if (condition instanceof Expression.Quantified any && any.operator() == Operator.EQUAL) {
      link(any.operand(), any.query());
    } else if (condition instanceof Expression.Unary not
        && not.operand() instanceof Expression.InQuery) {
      require(not.operand());
    } else if (condition != null
        && !(condition instanceof Expression.Binary binary
            && binary.operator() == Operator.EQUAL
            && link(value(binary.left()), value(binary.right())))) {
      filter(condition, true);
    }
  }

  private @Nullable UsedColumn value(Expression expression) {
    return expression instanceof Expression.Subquery subquery
        ? selected(subquery.query(), 0)
        : origin(expression);
  }

  private @Nullable UsedColumn selected(Query query, int position) {
    List<Output> outputs = results.getOrDefault(query, List.of());
    return position < outputs.size() ? outputs.get(position).origin() : null;
  }

  private void link(Expression operand, Query query) {
    List<Expression> parts =
        operand instanceof Expression.Row row ? row.values() : List.of(operand);
    for (int i = 0; i < parts.size(); i++) {
      link(origin(parts.get(i)), selected(query, i));
    }
  }

  private boolean link(@Nullable UsedColumn left, @Nullable UsedColumn right) {
    return left != null
        && right != null
        && left.column().kind().mixesWith(right.column().kind())
        && links.add(List.of(left, right));
  }

  private void filter(Expression condition, boolean required) {
    List<UsedColumn> columns = originsIn(condition);
    if (!columns.isEmpty()
        && columns.size() == condition.find(Expression.ColumnName.class).size()
        && condition.find(Query.class).isEmpty()) {
      filters.add(new Filter(condition, columns, required));
    }
  }

  private List<UsedColumn> originsIn(Node node) {
    return node.find(Expression.ColumnName.class).stream()
        .flatMap(name -> Stream.ofNullable(origin(name)))
        .toList();
  }

  private void noteGroupings(Select select, List<TableUse> own, List<UsedColumn> correlated) {
    List<UsedColumn> keys = new ArrayList<>(correlated);
    for (OrderKey key : select.groupBy()) {
      keys.addAll(originsIn(ExpressionFacts.grouped(select, key)));
    }
    List<UsedColumn> distinct = new ArrayList<>();
    boolean aggregates = !select.groupBy().isEmpty();
    for (Node part : Node.all(select.items(), select.having(), select.windows())) {
      for (Expression.Aggregate call : part.find(Expression.Aggregate.class)) {
        List<UsedColumn> arguments = originsIn(call);
        aggregates |= arguments.stream().allMatch(column -> own.contains(column.use()));
        if (call.distinct()) {
          distinct.addAll(arguments);
        }
      }
      for (Window window : own.isEmpty() ? List.<Window>of() : part.find(Window.class)) {
        List<UsedColumn> partition = new ArrayList<>();
        window.partitionBy().forEach(key -> partition.addAll(originsIn(key)));
        groupings.add(new Grouping(own, partition, keys, true));
      }
    }
    if (aggregates && !own.isEmpty()) {
      groupings.add(new Grouping(own, keys, distinct, false));
    }
  }
}
