package org.lectern.grader.kind.sql.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.DialectTraits;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Write;

/** A solution or an answer, parsed. */
public final class SqlScript {
  private static final Set<String> ORDERED_AGGREGATES =
      Set.of("GROUP_CONCAT", "JSON_ARRAYAGG", "JSON_OBJECTAGG");

  private final DialectTraits traits;
  private final String source;
  private final List<Statement> statements = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final boolean mayDependOnRowOrder;

  /** Parses the text, or throws a SqlError. */
  public SqlScript(Dialect dialect, String source) {
    this(dialect, source, dialect.statements(source));
  }

  SqlScript(Dialect dialect, String source, Iterator<Statement> parsed) {
    this.traits = dialect.traits();
    this.source = source;
    parsed.forEachRemaining(statements::add);
    statements.forEach(statement -> statement.walk(nodes::add));
    this.mayDependOnRowOrder = nodes.stream().anyMatch(this::dependsOnRowOrder);
  }

  /** The script with only some of its statements. They keep their places in the source. */
  public SqlScript only(Dialect dialect, Predicate<Statement> kept) {
    return new SqlScript(dialect, source, statements.stream().filter(kept).iterator());
  }

  /** Those of the dialect that it is written in. */
  public DialectTraits traits() {
    return traits;
  }

  public String source() {
    return source;
  }

  public List<Statement> statements() {
    return statements;
  }

  /** Every node of every statement, parents first. */
  public List<Node> nodes() {
    return nodes;
  }

  public <T> List<T> find(Class<T> type) {
    return nodes.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public boolean has(Class<?> type) {
    return nodes.stream().anyMatch(type::isInstance);
  }

  /** The query, if the script is just one. */
  public @Nullable Query onlyQuery() {
    return statements.size() == 1
            && statements.get(0) instanceof Query query
            && query.into().isEmpty()
        ? query
        : null;
  }

  /** Whether the order in which rows are stored could show in more than the order of a result. */
  public boolean mayDependOnRowOrder() {
    return mayDependOnRowOrder;
  }

  /** Whether its writes, if it has any, succeed or fail together. */
  public boolean writesInOneTransaction() {
    return Transactions.holdAllWritesInOne(statements);
  }

  /** Whether it joins the values of several rows into one text. */
  public boolean concatenates() {
    return find(Expression.Aggregate.class).stream()
        .anyMatch(call -> ORDERED_AGGREGATES.contains(call.name()));
  }

  private boolean dependsOnRowOrder(Node node) {
    return node instanceof Query.Limit
        || node instanceof Expression.Unread
        || node instanceof Expression.WindowCall
        || node instanceof Expression.VariableAssignment
        || (node instanceof Expression.Call any && any.name().equals("ANY_VALUE"))
        || (node instanceof Write.Insert insert && insert.query() != null)
        || (node instanceof Write.Update update && update.tables() instanceof TableSource.Join)
        || (node instanceof Expression.Aggregate call && ORDERED_AGGREGATES.contains(call.name()))
        || (node instanceof Select select
            && traits.ungroupedColumns()
            && !ungrouped(select).isEmpty());
  }

  /** The columns that a grouping query uses outside its aggregates, without grouping by them. */
  public static List<Expression> ungrouped(Select select) {
    List<Node> used = Node.all(select.items(), select.having());
    List<Expression> loose = new ArrayList<>();
    boolean aggregates = collectLoose(used, loose);
    if (!aggregates && select.groupBy().isEmpty()) {
      return List.of();
    }
    for (OrderKey key : select.groupBy()) {
      Expression grouped = key.expression();
      if (grouped instanceof Expression.Literal position && position.text().matches("[1-9]\\d?")) {
        int index = Math.min(Integer.parseInt(position.text()), select.items().size()) - 1;
        grouped = select.items().get(index).expression();
      }
      String text = grouped.span().text();
      loose.removeIf(column -> column.span().text().equalsIgnoreCase(text));
    }
    return loose;
  }

  private static boolean collectLoose(List<Node> nodes, List<Expression> loose) {
    boolean aggregates = false;
    for (Node node : nodes) {
      if (node instanceof Expression.Aggregate) {
        aggregates = true;
      } else if (node instanceof Expression.ColumnName || node instanceof Expression.Star) {
        loose.add((Expression) node);
      } else {
        aggregates |= collectLoose(node.children(), loose);
      }
    }
    return aggregates;
  }
}
