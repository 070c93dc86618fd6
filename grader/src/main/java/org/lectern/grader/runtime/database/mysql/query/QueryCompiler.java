package org.lectern.grader.runtime.database.mysql.query;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.mysql.storage.Storage;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Write;

/** Compiles the queries and expressions of one statement. */
public final class QueryCompiler {
  private final Compilation compilation;
  private final OuterScope surroundings;

  /** The parameters are the values of the statement's question marks, in order. */
  public QueryCompiler(
      Catalog catalog,
      Storage storage,
      SessionEnvironment environment,
      WorkBudget work,
      List<Scalar> parameters) {
    this.compilation = new Compilation(catalog, storage, environment, work, parameters);
    this.surroundings = OuterScope.outermost(compilation, environment.database());
  }

  public CompiledQuery query(Query query) {
    return new CompiledQuery(query, QueryLowering.lower(query, surroundings), compilation);
  }

  public TargetRows select(
      TableSource tables,
      @Nullable Expression where,
      List<OrderKey> orderBy,
      Query.@Nullable Limit limit) {
    return new TargetRows(surroundings, tables, where, orderBy, limit);
  }

  /**
   * An expression over a row that the caller lays out.
   *
   * @param special is asked first at every node, and gives null for those that it leaves alone
   */
  public Scalar expression(
      Expression expression,
      List<WriteTarget> visible,
      Function<Expression, @Nullable Scalar> special) {
    FromScope scope = FromScope.EMPTY;
    for (WriteTarget target : visible) {
      TableDefinition table = target.table();
      if (table != null) {
        FromTable source =
            new FromTable(
                target.label(),
                1,
                target.offset(),
                target.offset() + table.columns().size(),
                table);
        scope = scope.beside(FromScope.of(source, FromLowering.columns(table)));
      }
    }
    return new ExpressionLowering(surroundings, scope, Clause.OTHER)
        .asking(special)
        .lower(expression);
  }

  /** Says how a query or a write would find its rows, without running it. */
  public StatementResult explain(Statement statement) {
    if (statement instanceof Query query) {
      query(query);
    } else if (statement instanceof Write.Update update) {
      select(update.tables(), update.where(), update.orderBy(), update.limit());
    } else if (statement instanceof Write.Delete delete) {
      select(delete.from(), delete.where(), delete.orderBy(), delete.limit());
    } else if (statement instanceof Write.Insert insert && insert.query() != null) {
      query(insert.query());
    } else {
      throw SqlError.unsupported("EXPLAIN of an INSERT that reads no table").at(statement.span());
    }
    return new ExplainRows(compilation).result();
  }
}
