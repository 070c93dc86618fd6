package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.ScalarCompiler;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Aggregate;
import org.lectern.grader.runtime.database.syntax.Expression.Call;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.Default;
import org.lectern.grader.runtime.database.syntax.Expression.InsertedValue;
import org.lectern.grader.runtime.database.syntax.Expression.Match;
import org.lectern.grader.runtime.database.syntax.Expression.Parameter;
import org.lectern.grader.runtime.database.syntax.Expression.UserVariable;
import org.lectern.grader.runtime.database.syntax.Expression.WindowCall;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;

/**
 * Lowers the expressions of one clause. Functions and operators are left to {@link ScalarCompiler}.
 */
final class ExpressionLowering {
  private static final int FREE_DEPTH = 8;

  private final OuterScope outerScope;
  private final Compilation compilation;
  private final FromScope scope;
  private final Clause clause;
  private final @Nullable SelectLowering select;
  private final boolean seesAliases;
  private Function<Expression, @Nullable Scalar> special = expression -> null;
  private long tablesRead;
  private int subqueries;
  private int depth;

  /** A lowered expression, the tables that it reads, and whether it has a subquery or varies. */
  record Traced(Scalar value, long tables, boolean late) {}

  /** For an expression that is not part of a select list or of what follows it. */
  ExpressionLowering(OuterScope outerScope, FromScope scope, Clause clause) {
    this(outerScope, scope, clause, null, false);
  }

  ExpressionLowering(
      OuterScope outerScope,
      FromScope scope,
      Clause clause,
      @Nullable SelectLowering select,
      boolean seesAliases) {
    this.outerScope = outerScope;
    this.compilation = outerScope.compilation();
    this.scope = scope;
    this.clause = clause;
    this.select = select;
    this.seesAliases = seesAliases;
  }

  OuterScope outerScope() {
    return outerScope;
  }

  FromScope scope() {
    return scope;
  }

  Clause clause() {
    return clause;
  }

  /** Lets {@code first} compile any node itself. It returns null for those that it leaves. */
  ExpressionLowering overriddenBy(Function<Expression, @Nullable Scalar> first) {
    special = first;
    return this;
  }

  ExpressionLowering within(Clause inner) {
    return new ExpressionLowering(outerScope, scope, inner, select, seesAliases);
  }

  ExpressionLowering withoutAliases() {
    return new ExpressionLowering(outerScope, scope, clause, select, false);
  }

  Scalar lower(Expression expression) {
    return lower(expression, this::lower);
  }

  List<Scalar> lowerAll(List<Expression> expressions) {
    List<Scalar> scalars = new ArrayList<>();
    for (Expression expression : expressions) {
      scalars.add(lower(expression));
    }
    return scalars;
  }

  Traced trace(Expression expression, Function<Expression, Scalar> operand) {
    long readBefore = tablesRead;
    int lateBefore = subqueries + compilation.volatiles;
    tablesRead = 0;
    Scalar value = lower(expression, operand);
    Traced traced = new Traced(value, tablesRead, subqueries + compilation.volatiles != lateBefore);
    tablesRead |= readBefore;
    return traced;
  }

  /** Resolves a name here or in an outer query, or returns null. {@code asker} uses the name. */
  @Nullable Scalar find(ColumnName name, ExpressionLowering asker) {
    Scalar found;
    if (select != null && clause == Clause.HAVING && asker.clause != Clause.AGGREGATE) {
      found = select.items().findForHaving(name);
    } else {
      found = column(name);
      if (found == null
          && select != null
          && (seesAliases || (asker != this && clause == Clause.SELECT))) {
        found = select.items().find(name, clause);
      }
    }
    if (found != null && select != null && asker != this) {
      select.items().checkUseInSubquery(name, found);
    }
    return found == null ? outerScope.correlation().find(name, asker) : found;
  }

  Optional<Select.Item> aliased(String name) {
    return select == null ? Optional.empty() : select.items().aliased(name);
  }

  private @Nullable Scalar column(ColumnName name) {
    FromColumn field = scope.find(name);
    if (field == null) {
      return null;
    }
    tablesRead |= field.source().tables();
    if (select != null && clause != Clause.AGGREGATE) {
      select.grouping().note(name, field);
    }
    return field.reader();
  }

  private Scalar lower(Expression expression, Function<Expression, Scalar> operand) {
    depth++;
    try {
      Scalar scalar = special.apply(expression);
      if (scalar == null) {
        scalar = metered(node(expression, operand));
      }
      return select == null ? scalar : select.rollup().nullIfRolledUp(expression, scalar);
    } catch (SqlError e) {
      throw e.at(expression.span());
    } finally {
      depth--;
    }
  }

  /** Some operators compute an operand twice, so deep nesting can cost more than its size. */
  private Scalar metered(Scalar scalar) {
    if (depth <= FREE_DEPTH || scalar.constant()) {
      return scalar;
    }
    return Scalar.varying(
        scalar.type(),
        row -> {
          compilation.work.spend(1);
          return scalar.evaluate(row);
        });
  }

  private Scalar node(Expression expression, Function<Expression, Scalar> operand) {
    if (expression instanceof ColumnName name) {
      Scalar found = find(name, this);
      if (found == null) {
        throw NameAdvice.unknown(name, this);
      }
      return found;
    } else if (expression instanceof Parameter parameter) {
      return compilation.parameter(parameter);
    } else if (expression instanceof Expression.LocalVariable
        || expression instanceof Expression.TriggerColumn) {
      return compilation.programs.variable(expression);
    } else if (expression instanceof Aggregate aggregate) {
      return aggregate(aggregate);
    } else if (expression instanceof WindowCall call) {
      if (select == null || !clause.allowsWindows()) {
        throw clause.refuseWindow(call.span());
      }
      return select.windows().lower(call, within(Clause.WINDOW));
    } else if (SubqueryLowering.lowers(expression)) {
      subqueries++;
      return new SubqueryLowering(this).lower(expression);
    } else if (expression instanceof Match match) {
      return MatchLowering.lower(match, this);
    } else if (expression instanceof Default value) {
      return defaultValue(value);
    } else if (expression instanceof InsertedValue inserted) {
      lower(inserted.column());
      return Scalar.NULL;
    } else if (expression instanceof Call call
        && select != null
        && call.name().equals("GROUPING")) {
      return select.rollup().grouping(call);
    } else if (expression instanceof Call call) {
      RoutineDefinition stored = StoredFunctionLowering.find(call, outerScope);
      if (stored != null) {
        return StoredFunctionLowering.lower(
            stored, call.arguments().stream().map(operand).toList(), compilation);
      }
    }
    return noteVolatile(expression, compilation.scalars.compile(expression, operand));
  }

  private Scalar aggregate(Aggregate aggregate) {
    Scalar outer =
        readsOnlyOuterColumns(aggregate) ? outerScope.correlation().aggregate(aggregate) : null;
    if (outer != null) {
      return outer;
    } else if (select == null || !clause.allowsAggregates()) {
      throw clause.refuseAggregate(aggregate.span());
    }
    return select.aggregates().lower(aggregate, within(Clause.AGGREGATE));
  }

  private boolean readsOnlyOuterColumns(Aggregate aggregate) {
    if (outerScope.correlation().outer() == null || !aggregate.find(Query.class).isEmpty()) {
      return false;
    }
    List<ColumnName> names = aggregate.find(ColumnName.class);
    return !names.isEmpty()
        && names.stream()
            .allMatch(
                name ->
                    scope.matches(name).isEmpty()
                        && !(seesAliases && aliased(name.name()).isPresent()));
  }

  private Scalar defaultValue(Default value) {
    ColumnName name = value.column();
    if (name == null) {
      throw SqlError.invalid(1064, "DEFAULT stands alone, as the value to store in a column.");
    }
    FromColumn field = scope.find(name);
    if (field == null) {
      throw NameAdvice.unknown(name, this);
    }
    Column column = field.column().origin();
    if (column == null || !column.isOptional()) {
      throw SqlError.invalid(1364, "The column '" + name.name() + "' has no default value.");
    }
    Expression computed = column.defaultExpression();
    return computed == null
        ? Scalar.of(column.defaultValue(), column.type())
        : lower(computed).as(column.type());
  }

  private Scalar noteVolatile(Expression expression, Scalar scalar) {
    boolean random = expression instanceof Call && ScalarCompiler.isVolatile(expression);
    // A variable can only change while a statement runs if the statement has a ":=".
    boolean variable =
        expression instanceof UserVariable && expression.span().source().contains(":=");
    if (variable || ScalarCompiler.isVolatile(expression)) {
      compilation.volatiles++;
    }
    if (!random) {
      return scalar;
    }
    return Scalar.varying(
        scalar.type(),
        row -> {
          compilation.work.markTied();
          return scalar.evaluate(row);
        });
  }
}
