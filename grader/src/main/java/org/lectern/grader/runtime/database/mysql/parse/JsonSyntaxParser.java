package org.lectern.grader.runtime.database.mysql.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.JsonColumn;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.TypeName;

/** Parses the arrows, {@code JSON_TABLE}, and the options of {@code JSON_VALUE}. */
record JsonSyntaxParser(TokenCursor in) {
  /** Reads an arrow and a path after a column, as the calls that they stand for. */
  Expression arrow(int start, Expression column) {
    boolean unquotes = in.at("->>");
    if (!(column instanceof ColumnName
        || column instanceof Expression.LocalVariable
        || column instanceof Expression.TriggerColumn)) {
      throw SyntaxAdvice.syntax(
          in.here(),
          "Only a column's name can stand before "
              + in.peek().key()
              + ". Use JSON_EXTRACT(document, path).");
    }
    in.next();
    Expression path = new Literal(in.here(), Literal.Kind.STRING, in.string());
    Expression value = new Expression.Call(in.from(start), "JSON_EXTRACT", List.of(column, path));
    return unquotes ? new Expression.Call(in.from(start), "JSON_UNQUOTE", List.of(value)) : value;
  }

  /** Parses {@code JSON_VALUE} from after its opening parenthesis. */
  Expression value(int start) {
    List<Expression> arguments = new ExpressionParser(in).expressions();
    if (in.at(")") || arguments.size() != 2 || !(arguments.get(1) instanceof Literal path)) {
      in.expect(")");
      return new Expression.Call(in.from(start), "JSON_VALUE", arguments);
    }
    TypeName type = in.take("RETURNING") ? new TypeParser(in).castType() : null;
    JsonColumn result = withFallbacks(path.span().start(), "JSON_VALUE", type, path.text());
    in.expect(")");
    return new Expression.JsonValue(in.from(start), arguments.get(0), result);
  }

  TableSource table() {
    int start = in.start();
    in.expect("JSON_TABLE", "(");
    Expression document = new ExpressionParser(in).expression();
    in.expect(",");
    JsonColumn rows = nested(in.start());
    in.expect(")");
    String alias = new FromParser(in).alias();
    if (alias == null) {
      throw SyntaxAdvice.refuse(
          in.has(ServerDifference.JSON_TYPE) ? 3667 : 4177,
          in.here(),
          "JSON_TABLE needs a name. Add one after its closing bracket: JSON_TABLE(...) AS t.");
    }
    return new TableSource.JsonTable(in.from(start), document, rows, alias);
  }

  private JsonColumn nested(int start) {
    String path = in.string();
    in.expect("COLUMNS");
    List<JsonColumn> columns = in.bracketed(this::column);
    return plain(start, JsonColumn.Kind.NESTED, "", null, path, columns);
  }

  private JsonColumn column() {
    int start = in.start();
    if (in.take("NESTED", "PATH")) {
      return nested(start);
    }
    String name = in.name("a name for the column");
    if (in.take("FOR", "ORDINALITY")) {
      return plain(start, JsonColumn.Kind.ORDINALITY, name, null, "$", List.of());
    }
    TypeName type = new TypeParser(in).columnType();
    boolean exists = in.take("EXISTS");
    in.expect("PATH");
    String path = in.string();
    return exists
        ? plain(start, JsonColumn.Kind.EXISTS, name, type, path, List.of())
        : withFallbacks(start, name, type, path);
  }

  private JsonColumn plain(
      int start,
      JsonColumn.Kind kind,
      String name,
      @Nullable TypeName type,
      String path,
      List<JsonColumn> nested) {
    return new JsonColumn(
        in.from(start),
        kind,
        name,
        type,
        path,
        JsonColumn.Fallback.NULL,
        JsonColumn.Fallback.NULL,
        nested);
  }

  private JsonColumn withFallbacks(int start, String name, @Nullable TypeName type, String path) {
    Map<String, JsonColumn.Fallback> typed = new HashMap<>();
    while (in.takeAny("NULL", "ERROR", "DEFAULT")) {
      JsonColumn.Fallback fallback =
          new JsonColumn.Fallback(
              in.peek(-1).is("ERROR"),
              in.peek(-1).is("DEFAULT") ? new ExpressionParser(in).unary() : null);
      in.expect("ON");
      typed.put(in.oneOf("EMPTY", "ERROR"), fallback);
    }
    return new JsonColumn(
        in.from(start),
        JsonColumn.Kind.VALUE,
        name,
        type,
        path,
        typed.getOrDefault("EMPTY", JsonColumn.Fallback.NULL),
        typed.getOrDefault("ERROR", JsonColumn.Fallback.NULL),
        List.of());
  }
}
