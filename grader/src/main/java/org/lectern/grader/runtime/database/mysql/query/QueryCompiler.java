package org.lectern.grader.runtime.database.mysql.query;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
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
  private final OuterScope outerScope;

  /** The parameters are the values of the statement's question marks, in order. */
  public QueryCompiler(
      Catalog catalog,
      Storage storage,
      SessionEnvironment environment,
      WorkBudget work,
      RunningPrograms programs,
      SystemTables systemTables,
      List<Scalar> parameters) {
    this.compilation =
        new Compilation(catalog, storage, environment, work, programs, systemTables, parameters);
    this.outerScope = OuterScope.outermost(compilation, environment.database());
  }

  private QueryCompiler(OuterScope outerScope) {
    this.compilation = outerScope.compilation();
    this.outerScope = outerScope;
  }

  /** A compiler that also knows the tables of a write's WITH. */
  public QueryCompiler with(Write write) {
    return new QueryCompiler(QueryLowering.withTables(write.with(), write.recursive(), outerScope));
  }

  public CompiledQuery query(Query query) {
    return new CompiledQuery(query, QueryLowering.lower(query, outerScope), compilation);
  }

  /** The columns of a view's query. MySQL checks its grouping only when the view is read. */
  public List<ResultColumn> columnsOfView(Query query) {
    compilation.checksGrouping = false;
    return query(query).columns();
  }

  public TargetRows select(
      TableSource tables,
      @Nullable Expression where,
      List<OrderKey> orderBy,
      Query.@Nullable Limit limit) {
    return new TargetRows(outerScope, tables, where, orderBy, limit);
  }

  /** Compiles an expression that stands outside any query. */
  public Scalar expression(Expression expression) {
    return new ExpressionLowering(outerScope, FromScope.EMPTY, Clause.OTHER).lower(expression);
  }

  /** Compiles an expression over a row of one table, which it calls by {@code label}. */
  public Scalar expression(Expression expression, String label, TableDefinition table) {
    return expression(expression, label, table, node -> null);
  }

  /** The same, but {@code special} may compile any node itself, or return null to leave it. */
  public Scalar expression(
      Expression expression,
      String label,
      TableDefinition table,
      Function<Expression, @Nullable Scalar> special) {
    FromTable source = new FromTable(label, 1, 0, table.columns().size(), table);
    FromScope scope = FromScope.of(source, FromLowering.columns(table));
    return new ExpressionLowering(outerScope, scope, Clause.OTHER)
        .overriddenBy(special)
        .lower(expression);
  }

  /** Says how a query or a write would find its rows, without running it. */
  public StatementResult explain(Statement statement) {
    if (statement instanceof Query query) {
      query(query);
    } else if (statement instanceof Write.Update update) {
      with(update).select(update.tables(), update.where(), update.orderBy(), update.limit());
    } else if (statement instanceof Write.Delete delete) {
      with(delete).select(delete.from(), delete.where(), delete.orderBy(), delete.limit());
    } else if (statement instanceof Write.Insert insert && insert.query() != null) {
      query(insert.query());
    } else {
      throw SqlError.unsupported("EXPLAIN of an INSERT that reads no table").at(statement.span());
    }
    return new ExplainRows(compilation).result();
  }
}
