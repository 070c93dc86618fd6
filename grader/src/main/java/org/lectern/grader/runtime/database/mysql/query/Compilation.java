package org.lectern.grader.runtime.database.mysql.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.ScalarCompiler;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.mysql.plan.RowLimit;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.mysql.storage.Storage;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.QueryBody;
import org.lectern.grader.runtime.database.value.Numbers;

/** What all the parts of one statement share while they are lowered. */
final class Compilation {
  private static final int MOST_QUERIES = 2000;
  private static final int MANY_ROWS = 500;

  final Catalog catalog;
  final Storage storage;
  final SessionEnvironment environment;
  final WorkBudget work;
  final ScalarCompiler scalars;
  final RunningPrograms programs;
  final SystemTables systemTables;
  final List<Scalar> parameters;

  /** Every table that is read, in order, for EXPLAIN. */
  final List<FromTable> sources = new ArrayList<>();

  /** The views that are being lowered, innermost last. */
  final List<ViewDefinition> openViews = new ArrayList<>();

  /**
   * Counts the volatile things lowered so far: RAND(), variables, a recursive table. If it did not
   * grow while a query was lowered, that query's rows may be cached.
   */
  int volatiles;

  /** What is known of each derived table that is one SELECT, by the step that gives its rows. */
  final Map<PlanStep, GroupingCheck> derivedTables = new IdentityHashMap<>();

  /** The same for every SELECT. */
  final Map<QueryBody, GroupingCheck> selects = new IdentityHashMap<>();

  final NeedlessClauses needless;

  /** Whether ONLY_FULL_GROUP_BY applies. It does not while a view is made or described. */
  boolean checksGrouping;

  private int queries;

  Compilation(
      Catalog catalog,
      Storage storage,
      SessionEnvironment environment,
      WorkBudget work,
      RunningPrograms programs,
      SystemTables systemTables,
      List<Scalar> parameters) {
    this.systemTables = systemTables;
    this.catalog = catalog;
    this.storage = storage;
    this.environment = environment;
    this.work = work;
    this.programs = programs;
    this.scalars = new ScalarCompiler(environment);
    this.parameters = parameters;
    this.needless = new NeedlessClauses(environment);
    this.checksGrouping =
        environment.has(ServerDifference.CHECKS_DEPENDENCE)
            && environment.system().hasMode("ONLY_FULL_GROUP_BY");
  }

  /** Numbers a SELECT. Views that each use the last one twice would multiply without this limit. */
  int nextQuery() {
    if (++queries > MOST_QUERIES) {
      throw SqlError.limit(
          "This statement passed the limit of "
              + MOST_QUERIES
              + " queries, with those in its views.");
    }
    return queries;
  }

  /** Whether a table is so large that the order of joins is worth choosing by the rows. */
  boolean plansByRows() {
    for (FromTable source : sources) {
      if (source.table() != null && storage.size(source.table()) > MANY_ROWS) {
        return true;
      }
    }
    return false;
  }

  Scalar parameter(Expression.Parameter parameter) {
    if (parameter.index() >= parameters.size()) {
      throw SqlError.invalid(1064, "A ? stands for a value only in a prepared statement.")
          .at(parameter.span());
    }
    return parameters.get(parameter.index());
  }

  RowLimit rowLimit(Query.@Nullable Limit limit) {
    if (limit == null) {
      return RowLimit.ALL;
    }
    Expression offset = limit.offset();
    return new RowLimit(offset == null ? 0 : count(offset), count(limit.count()), limit.withTies());
  }

  /** A whole number that was typed or bound, for LIMIT or a frame. */
  long count(Expression expression) {
    Scalar scalar =
        expression instanceof Expression.Parameter parameter
            ? parameter(parameter)
            : expression instanceof Expression.LocalVariable
                ? programs.variable(expression)
                : scalars.compile(expression, inner -> Scalar.NULL);
    Object value = scalar.value();
    BigDecimal count =
        value == null
            ? BigDecimal.ZERO
            : Numbers.toWhole(value, scalar.type(), WarningListener.IGNORE);
    if (count.signum() < 0) {
      throw SqlError.invalid(1210, "A count of rows cannot be negative.").at(expression.span());
    }
    return count.min(BigDecimal.valueOf(Integer.MAX_VALUE)).longValue();
  }
}
