package org.lectern.grader.runtime.database.mysql.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** Compiles the expressions that need no table: constants, variables, operators and calls. */
public record ScalarCompiler(SessionEnvironment environment) {
  private static final Set<String> VOLATILE = Set.of("RAND", "UUID");

  /** The names of all functions but the aggregates, in order. */
  public static SortedSet<String> functionNames() {
    return FunctionLibrary.ALL.names();
  }

  public boolean isBuiltIn(String function) {
    return functionNames().contains(function)
        && !(environment.has(ServerDifference.NO_MARIADB_EXTENSIONS)
            && MissingFunctions.isMariaDbOnly(function));
  }

  /** Whether this node gives a new value, or has an effect, each time that it is computed. */
  public static boolean isVolatile(Expression node) {
    return node instanceof Expression.VariableAssignment
        || (node instanceof Expression.Call call && VOLATILE.contains(call.name()));
  }

  /** Compiles an expression that reads no column. */
  public Scalar constant(Expression expression) {
    return compile(expression, this::constant);
  }

  /** Compiles an expression of a table's definition, which reads one row of that table. */
  public Scalar overRow(Expression expression, TableDefinition table) {
    if (expression instanceof ColumnName name) {
      int position = table.resolve(name.name());
      return Scalar.column(position, table.columns().get(position).type());
    }
    return compile(expression, operand -> overRow(operand, table));
  }

  /** Compiles one node. {@code operand} compiles the expressions inside it. */
  public Scalar compile(Expression node, Function<Expression, Scalar> operand) {
    try {
      return folded(limited(collated(build(node, operand))));
    } catch (SqlError error) {
      throw error.at(node.span());
    }
  }

  /** Compares two rows of values, or two single ones. */
  public Scalar compare(Operator operator, List<Scalar> left, List<Scalar> right) {
    return new Comparisons(environment).rows(operator, left, right);
  }

  /** MySQL shows at most 30 decimals. */
  private Scalar limited(Scalar scalar) {
    Type type = scalar.type();
    return type.family() == TypeFamily.DECIMAL
            && type.scale() > 30
            && environment.has(ServerDifference.NO_ADDED_DECIMALS)
        ? scalar.as(Type.decimal(type.length(), 30))
        : scalar;
  }

  /** A text that got no collation from a column has that of the connection. */
  private Scalar collated(Scalar scalar) {
    Type type = scalar.type();
    return type.family() == TypeFamily.TEXT
            && type.collation() == Collation.DEFAULT
            && environment.has(ServerDifference.UNICODE_9_COLLATION)
        ? new Scalar(type.withCollation(Collation.OF_CONSTANTS), scalar.constant(), scalar.code())
        : scalar;
  }

  private Scalar build(Expression node, Function<Expression, Scalar> operand) {
    if (node instanceof Literal literal) {
      return SqlLiterals.compile(literal);
    }
    if (node instanceof Expression.Binary binary) {
      return binary(binary, operand);
    }
    if (node instanceof Expression.Call call) {
      return call(call, operand);
    }
    Scalar json = new JsonOperators(environment, operand).compile(node);
    if (json != null) {
      return json;
    }
    if (node instanceof Expression.Unary unary) {
      Scalar value = operand.apply(unary.operand());
      return unary.operator() == Operator.NOT
          ? ThreeValuedLogic.not(value)
          : new Arithmetic(environment).unary(unary.operator(), value);
    }
    if (node instanceof Expression.Case choice) {
      return choice(choice, operand);
    }
    if (node instanceof Expression.Cast cast) {
      return new Casts(environment).cast(operand.apply(cast.operand()), cast.type());
    }
    if (node instanceof Expression.Collate collate) {
      return new Casts(environment).collate(operand.apply(collate.operand()), collate.collation());
    }
    if (node instanceof Expression.UserVariable variable) {
      return environment.reader(variable.name());
    }
    if (node instanceof Expression.VariableAssignment assignment) {
      return environment.writer(assignment.name(), operand.apply(assignment.value()));
    }
    if (node instanceof Expression.SystemVariable variable) {
      SystemVariables system = environment.system();
      Type type = system.get(variable.name()) instanceof Long ? Type.BIGINT : Type.TEXT;
      return Scalar.varying(type, row -> system.get(variable.name()));
    }
    return predicate(node, operand);
  }

  private Scalar predicate(Expression node, Function<Expression, Scalar> operand) {
    Comparisons comparisons = new Comparisons(environment);
    if (node instanceof Expression.IsNull test) {
      return ThreeValuedLogic.isNull(operand.apply(test.operand()), test.negated());
    }
    if (node instanceof Expression.IsTruth test) {
      return negated(
          test.negated(), ThreeValuedLogic.is(operand.apply(test.operand()), test.truth()));
    }
    if (node instanceof Expression.Between test) {
      Scalar value = operand.apply(test.operand());
      Scalar low = operand.apply(test.low());
      return negated(test.negated(), comparisons.between(value, low, operand.apply(test.high())));
    }
    if (node instanceof Expression.InList test) {
      List<Scalar> value = flattened(test.operand(), operand);
      List<List<Scalar>> list =
          test.values().stream().map(each -> flattened(each, operand)).toList();
      if (list.size() == 1) {
        new DateRules(environment).checkCompared(value.get(0), list.get(0).get(0));
      }
      return negated(test.negated(), comparisons.in(value, list));
    }
    if (node instanceof Expression.Like test) {
      Scalar text = operand.apply(test.operand());
      Scalar pattern = operand.apply(test.pattern());
      Scalar escape = test.escape() == null ? null : operand.apply(test.escape());
      return negated(
          test.negated(),
          LikePattern.compile(new CompiledArguments(List.of(text, pattern), environment), escape));
    }
    if (node instanceof Expression.Regexp test) {
      List<Scalar> both = List.of(operand.apply(test.operand()), operand.apply(test.pattern()));
      return negated(test.negated(), FunctionLibrary.ALL.call("REGEXP_LIKE", both, environment));
    }
    throw misplaced(node);
  }

  private static SqlError misplaced(Expression node) {
    if (node instanceof Expression.Row) {
      return SqlError.invalid(
          1241, "One value is needed here, but the brackets hold several, separated by commas.");
    }
    if (node instanceof ColumnName column) {
      return SqlError.invalid(
          1054,
          "There is no column '" + column.name() + "' here. If it is a text, put it in quotes.");
    }
    return SqlError.invalid(1064, Values.quoted(node.span().text()) + " cannot be used here.");
  }

  private Scalar binary(Expression.Binary node, Function<Expression, Scalar> operand) {
    Operator operator = node.operator();
    if (operator.isComparison()) {
      List<Scalar> left = flattened(node.left(), operand);
      List<Scalar> right = flattened(node.right(), operand);
      new DateRules(environment).checkCompared(left.get(0), right.get(0));
      if (left.size() == 1 && right.size() == 1) {
        Scalar first = JsonOperators.compared(node.left(), left.get(0), right.get(0).type());
        return compare(
            operator,
            List.of(first),
            List.of(JsonOperators.compared(node.right(), right.get(0), left.get(0).type())));
      }
      return compare(operator, left, right);
    }
    boolean adds = operator == Operator.PLUS;
    if ((adds || operator == Operator.MINUS) && node.right() instanceof Expression.Interval step) {
      return shift(node.left(), step, adds, operand);
    }
    if (adds && node.left() instanceof Expression.Interval step) {
      return shift(node.right(), step, true, operand);
    }
    Scalar left = term(node.left(), operand);
    Scalar right = term(node.right(), operand);
    return switch (operator) {
      case AND -> ThreeValuedLogic.all(List.of(left, right));
      case OR -> ThreeValuedLogic.any(List.of(left, right));
      case XOR -> ThreeValuedLogic.xor(left, right);
      default -> new Arithmetic(environment).binary(operator, left, right);
    };
  }

  /** In arithmetic, a decimal user variable has the largest possible scale. */
  private static Scalar term(Expression node, Function<Expression, Scalar> operand) {
    Scalar value = operand.apply(node);
    return node instanceof Expression.UserVariable && value.type().family() == TypeFamily.DECIMAL
        ? value.as(Type.decimal(65, 38))
        : value;
  }

  private Scalar call(Expression.Call call, Function<Expression, Scalar> operand) {
    List<Expression> arguments = call.arguments();
    String name = call.name();
    if (Intervals.FUNCTIONS.contains(name)
        && arguments.size() == 2
        && arguments.get(1) instanceof Expression.Interval step) {
      return shift(arguments.get(0), step, name.contains("ADD"), operand);
    }
    if (environment.has(ServerDifference.NO_MARIADB_EXTENSIONS)) {
      MissingFunctions.refuseOnMySql(name, arguments.size());
    }
    FunctionLibrary.ALL.check(name, arguments.size(), environment.variant());
    Function<Expression, Scalar> argument =
        name.startsWith("JSON_") ? new JsonOperators(environment, operand)::value : operand;
    return FunctionLibrary.ALL.call(name, arguments.stream().map(argument).toList(), environment);
  }

  private Scalar shift(
      Expression start,
      Expression.Interval step,
      boolean forward,
      Function<Expression, Scalar> operand) {
    return Intervals.shift(
        operand.apply(start), operand.apply(step.amount()), step.unit(), forward, environment);
  }

  private Scalar choice(Expression.Case node, Function<Expression, Scalar> operand) {
    Scalar subject = node.operand() == null ? null : operand.apply(node.operand());
    List<Scalar> conditions = new ArrayList<>();
    List<Scalar> results = new ArrayList<>();
    for (Expression.When branch : node.branches()) {
      Scalar condition = operand.apply(branch.condition());
      conditions.add(
          subject == null
              ? condition
              : compare(Operator.EQUAL, List.of(subject), List.of(condition)));
      results.add(operand.apply(branch.result()));
    }
    results.add(node.otherwise() == null ? Scalar.NULL : operand.apply(node.otherwise()));
    return ControlFlow.choose(conditions, ControlFlow.branches(results, environment));
  }

  private static Scalar negated(boolean negated, Scalar test) {
    return negated ? ThreeValuedLogic.not(test) : test;
  }

  private static List<Scalar> flattened(Expression node, Function<Expression, Scalar> operand) {
    return node instanceof Expression.Row row
        ? row.values().stream().flatMap(each -> flattened(each, operand).stream()).toList()
        : List.of(operand.apply(node));
  }

  /** Folds a constant, unless it warns or fails: that must happen only if it is evaluated. */
  private Scalar folded(Scalar scalar) {
    if (!scalar.constant()) {
      return scalar;
    }
    boolean strict = environment.isStrict();
    environment.setStrict(true);
    try {
      return Scalar.of(scalar.value(), scalar.type());
    } catch (SqlError error) {
      if (error.kind() == SqlError.Kind.LIMIT) {
        throw error;
      }
      return scalar;
    } finally {
      environment.setStrict(strict);
    }
  }
}
