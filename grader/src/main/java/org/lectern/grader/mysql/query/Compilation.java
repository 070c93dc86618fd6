package org.lectern.grader.mysql.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Catalog;
import org.lectern.grader.mysql.catalog.View;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.error.Warnings;
import org.lectern.grader.mysql.function.Environment;
import org.lectern.grader.mysql.function.Scalar;
import org.lectern.grader.mysql.function.Scalars;
import org.lectern.grader.mysql.plan.Slice;
import org.lectern.grader.mysql.plan.Work;
import org.lectern.grader.mysql.storage.Storage;
import org.lectern.grader.mysql.syntax.Expression;
import org.lectern.grader.mysql.syntax.Query;
import org.lectern.grader.mysql.value.Numbers;

/** What all the parts of one statement share while they are lowered. */
final class Compilation {
  private static final int MOST_QUERIES = 2000;

  final Catalog catalog;
  final Storage storage;
  final Environment environment;
  final Work work;
  final Scalars scalars;
  final List<Scalar> parameters;

  /** Every table that is read, in order, for EXPLAIN. */
  final List<Source> sources = new ArrayList<>();

  /** The views that are being lowered, innermost last. */
  final List<View> openViews = new ArrayList<>();

  /**
   * Counts the things met so far that may give another value each time: RAND(), variables, a
   * recursive table. What was lowered while it stood still may be computed once and kept.
   */
  int volatiles;

  private int queries;

  Compilation(
      Catalog catalog,
      Storage storage,
      Environment environment,
      Work work,
      List<Scalar> parameters) {
    this.catalog = catalog;
    this.storage = storage;
    this.environment = environment;
    this.work = work;
    this.scalars = new Scalars(environment);
    this.parameters = parameters;
  }

  /** Numbers a SELECT. Views that each use the last one twice would multiply without this limit. */
  int nextQuery() {
    if (++queries > MOST_QUERIES) {
      throw MySqlError.limit(
          "This statement passed the limit of "
              + MOST_QUERIES
              + " queries, with those in its views.");
    }
    return queries;
  }

  Scalar parameter(Expression.Parameter parameter) {
    if (parameter.index() >= parameters.size()) {
      throw MySqlError.invalid(1064, "A ? stands for a value only in a prepared statement.")
          .at(parameter.span());
    }
    return parameters.get(parameter.index());
  }

  Slice slice(Query.@Nullable Limit limit) {
    if (limit == null) {
      return Slice.ALL;
    }
    Expression offset = limit.offset();
    return new Slice(offset == null ? 0 : count(offset), count(limit.count()), limit.withTies());
  }

  /** A whole number that was typed or bound, for LIMIT or a frame. */
  long count(Expression expression) {
    Scalar scalar =
        expression instanceof Expression.Parameter parameter
            ? parameter(parameter)
            : scalars.compile(expression, inner -> Scalar.NULL);
    Object value = scalar.value();
    BigDecimal count =
        value == null ? BigDecimal.ZERO : Numbers.toWhole(value, scalar.type(), Warnings.IGNORE);
    if (count.signum() < 0) {
      throw MySqlError.invalid(1210, "A count of rows cannot be negative.").at(expression.span());
    }
    return count.min(BigDecimal.valueOf(Integer.MAX_VALUE)).longValue();
  }
}
