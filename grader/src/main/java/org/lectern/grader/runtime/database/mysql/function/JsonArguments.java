package org.lectern.grader.runtime.database.mysql.function;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.JsonPath;
import org.lectern.grader.runtime.database.value.JsonText;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** The arguments of a JSON function, for one row. Each is read when the function asks for it. */
final class JsonArguments {
  /** The errors for a bad document, path or option, to which MariaDB answers with NULL. */
  private static final Set<Integer> BAD_ARGUMENT =
      Set.of(3064, 3141, 3143, 3146, 3149, 3153, 3154, 3165);

  private final CompiledArguments compiled;
  private final @Nullable Object[] values;
  private final @Nullable JsonPath[] constantPaths;

  /** Computes a JSON function. It may give a JsonElement where its type is JSON. */
  interface Body {
    @Nullable Object apply(JsonArguments arguments);
  }

  private JsonArguments(
      CompiledArguments compiled, @Nullable Object[] values, @Nullable JsonPath[] constantPaths) {
    this.compiled = compiled;
    this.values = values;
    this.constantPaths = constantPaths;
  }

  /** The type of a function that gives JSON. */
  static Type resultType(CompiledArguments arguments) {
    return arguments.environment().has(ServerDifference.JSON_TYPE)
        ? Type.JSON
        : Type.JSON_TEXT.withCollation(
            arguments.isBinary() ? Collation.BIN : arguments.collation());
  }

  /** The function is NULL if an argument is, unless that is at a place which {@code takesNull}. */
  static Scalar compile(CompiledArguments arguments, Type type, IntPredicate takesNull, Body body) {
    @Nullable JsonPath[] constantPaths = new JsonPath[arguments.count()];
    return Scalar.from(
        arguments.all(),
        type,
        row -> {
          @Nullable Object[] values = new Object[arguments.count()];
          for (int i = 0; i < values.length; i++) {
            values[i] = arguments.get(i).evaluate(row);
            if (values[i] == null && !takesNull.test(i)) {
              return null;
            }
          }
          return new JsonArguments(arguments, values, constantPaths).run(body, type);
        });
  }

  private @Nullable Object run(Body body, Type type) {
    try {
      Object result = body.apply(this);
      return UnicodeStrings.result(
          result instanceof JsonElement json ? JsonText.print(json, isMySql()) : result, type);
    } catch (SqlError error) {
      if (isMySql() || !BAD_ARGUMENT.contains(error.number())) {
        throw error;
      }
      compiled
          .environment()
          .record(new SessionEnvironment.Warning("Warning", 4038, error.sentence()));
      return null;
    }
  }

  /** Makes a condition or TRUE a JSON boolean. As a value it would be just 1 or 0. */
  static Scalar withTruth(Expression node, Scalar value) {
    boolean truth =
        node instanceof Literal literal
            ? literal.kind() == Literal.Kind.BOOLEAN
            : node instanceof Expression.Binary binary
                ? binary.operator().compareTo(Operator.GREATER_OR_EQUAL) <= 0
                : node instanceof Expression.Unary unary
                    ? unary.operator() == Operator.NOT
                    : node instanceof Expression.IsNull
                        || node instanceof Expression.IsTruth
                        || node instanceof Expression.Like
                        || node instanceof Expression.Between
                        || node instanceof Expression.InList
                        || node instanceof Expression.InQuery
                        || node instanceof Expression.Exists;
    return truth
        ? value.map(Type.JSON_TEXT, each -> String.valueOf(Values.isTrue(each, value.type())))
        : value;
  }

  static JsonElement document(Object value, Type type, boolean asMySql) {
    if (type.base() == DataType.JSON) {
      return JsonText.read((String) value);
    } else if (asMySql && !type.isString()) {
      throw SqlError.invalid(
          3146,
          "A JSON function needs a document as text, such as '%s' in quotes."
              .formatted(Values.text(value, type)));
    }
    String text = Values.text(value, type);
    String stored = asMySql ? JsonText.normalize(text) : text;
    JsonElement document = stored == null ? null : JsonText.parse(stored);
    if (document == null) {
      throw SqlError.invalid(
          asMySql ? 3141 : 3146,
          Values.quoted(text)
              + " is not JSON. In JSON a string has double quotes, as in '\"red\"' or '{\"name\": \"Ada\"}'.");
    }
    return document;
  }

  boolean isMySql() {
    return compiled.environment().has(ServerDifference.JSON_TYPE);
  }

  SessionEnvironment environment() {
    return compiled.environment();
  }

  int count() {
    return values.length;
  }

  Type type(int index) {
    return compiled.type(index);
  }

  boolean isNull(int index) {
    return values[index] == null;
  }

  String text(int index) {
    return Values.text(requireNonNull(values[index]), type(index));
  }

  /** An argument that holds a document. The caller may change what it gets. */
  JsonElement document(int index) {
    return document(requireNonNull(values[index]), type(index), isMySql());
  }

  /** An argument as a value for a document, in which a text is a string. */
  String json(int index) {
    return JsonText.of(values[index], type(index), isMySql());
  }

  JsonElement value(int index) {
    return JsonText.read(json(index));
  }

  JsonPath path(int index) {
    JsonPath path = constantPaths[index];
    if (path == null) {
      path = JsonPath.parse(text(index), !isMySql());
      constantPaths[index] = compiled.get(index).constant() ? path : null;
    }
    return path;
  }

  /** A path that can find only one value. */
  JsonPath singlePath(int index) {
    JsonPath path = path(index);
    if (path.findsSeveral()) {
      throw SqlError.invalid(
          3149, "This function needs the path of one value, without *, ** or a range.");
    }
    return path;
  }

  /** Whether the argument is 'all'. The other choice is 'one'. */
  boolean wantsAll(int index) {
    if (!text(index).matches("(?i)one|all")) {
      throw SqlError.invalid(3154, "The second argument is 'one' or 'all'.");
    }
    return text(index).equalsIgnoreCase("all");
  }
}
