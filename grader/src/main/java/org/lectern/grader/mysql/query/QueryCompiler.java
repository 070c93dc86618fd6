package org.lectern.grader.mysql.query;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Catalog;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.function.Environment;
import org.lectern.grader.mysql.function.Scalar;
import org.lectern.grader.mysql.plan.Work;
import org.lectern.grader.mysql.storage.Storage;
import org.lectern.grader.mysql.syntax.Expression;
import org.lectern.grader.mysql.syntax.OrderKey;
import org.lectern.grader.mysql.syntax.Query;
import org.lectern.grader.mysql.syntax.Statement;
import org.lectern.grader.mysql.syntax.TableSource;
import org.lectern.grader.mysql.syntax.Write;

/** Compiles the queries and expressions of one statement. */
public final class QueryCompiler {
  private final Compilation compilation;
  private final Surroundings surroundings;

  /** The parameters are the values of the statement's question marks, in order. */
  public QueryCompiler(
      Catalog catalog,
      Storage storage,
      Environment environment,
      Work work,
      List<Scalar> parameters) {
    this.compilation = new Compilation(catalog, storage, environment, work, parameters);
    this.surroundings = Surroundings.outermost(compilation, environment.database());
  }

  public CompiledQuery query(Query query) {
    return new CompiledQuery(query, QueryLowering.lower(query, surroundings), compilation, false);
  }

  public Selection select(
      TableSource tables,
      @Nullable Expression where,
      List<OrderKey> orderBy,
      Query.@Nullable Limit limit) {
    return new Selection(surroundings, tables, where, orderBy, limit);
  }

  /**
   * An expression over a row that the caller lays out.
   *
   * @param special is asked first at every node, and gives null for those that it leaves alone
   */
  public Scalar expression(
      Expression expression, List<Target> visible, Function<Expression, @Nullable Scalar> special) {
    Scope scope = Scope.EMPTY;
    for (Target target : visible) {
      Table table = target.table();
      if (table != null) {
        Source source =
            new Source(
                target.label(),
                1,
                target.offset(),
                target.offset() + table.columns().size(),
                table);
        scope = scope.beside(Scope.of(source, FromLowering.columns(table)));
      }
    }
    return new ExpressionLowering(surroundings, scope, Clause.OTHER)
        .asking(special)
        .lower(expression);
  }

  /** Says how a query or a write would find its rows, without running it. */
  public Result explain(Statement statement) {
    if (statement instanceof Query query) {
      query(query);
    } else if (statement instanceof Write.Update update) {
      select(update.tables(), update.where(), update.orderBy(), update.limit());
    } else if (statement instanceof Write.Delete delete) {
      select(delete.from(), delete.where(), delete.orderBy(), delete.limit());
    } else if (statement instanceof Write.Insert insert && insert.query() != null) {
      query(insert.query());
    } else {
      throw MySqlError.unsupported("EXPLAIN of an INSERT that reads no table").at(statement.span());
    }
    return new Explanation(compilation).result();
  }
}
