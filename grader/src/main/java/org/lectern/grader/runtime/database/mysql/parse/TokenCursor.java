package org.lectern.grader.runtime.database.mysql.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.parse.SqlToken.Type;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableName;

/** A cursor over one statement's tokens, shared by the parsers of its parts. */
final class TokenCursor {
  private static final int MAX_NAME = 64;

  private final String source;
  private final ServerVariant variant;
  private final SqlLexer lexer;
  private List<SqlToken> tokens;
  private @Nullable ProgramScope scope;
  private int position;
  private int nesting;
  private int parameters;

  TokenCursor(String source, SqlLexer lexer, ServerVariant variant) {
    this.variant = variant;
    this.source = source;
    this.lexer = lexer;
    this.tokens = lexer.statement();
  }

  ServerVariant variant() {
    return variant;
  }

  boolean has(ServerDifference difference) {
    return variant.has(difference);
  }

  /** The names that a stored program has declared so far, or null outside one. */
  @Nullable ProgramScope scope() {
    return scope;
  }

  <T> T within(ProgramScope inner, Supplier<T> part) {
    ProgramScope outer = scope;
    scope = inner;
    T parsed = part.get();
    scope = outer;
    return parsed;
  }

  /** Goes on past a semicolon, if one comes next. Only the body of a stored program does that. */
  boolean takeSemicolon() {
    List<SqlToken> more = at(Type.END) ? lexer.afterSemicolon() : null;
    if (more != null) {
      tokens = more;
      position = 0;
    }
    return more != null;
  }

  /** Starts a statement inside a body, so that advice does not look at what came before it. */
  void forgetTaken() {
    tokens = tokens.subList(position, tokens.size());
    position = 0;
  }

  SqlToken peek() {
    return tokens.get(position);
  }

  /** The token at this offset, which may be negative. It stops at the first and last tokens. */
  SqlToken peek(int ahead) {
    return tokens.get(Math.max(0, Math.min(position + ahead, tokens.size() - 1)));
  }

  SqlToken next() {
    SqlToken token = peek();
    position = Math.min(position + 1, tokens.size() - 1);
    return token;
  }

  boolean at(String key) {
    return peek().is(key);
  }

  boolean at(String first, String second) {
    return at(first) && peek(1).is(second);
  }

  boolean at(Type type) {
    return peek().type() == type;
  }

  /** Takes these keys if all come next, in order. */
  boolean take(String... keys) {
    for (int i = 0; i < keys.length; i++) {
      if (!peek(i).is(keys[i])) {
        return false;
      }
    }
    position += keys.length;
    return true;
  }

  /** Takes the next token if it is one of these. */
  boolean takeAny(String... keys) {
    for (String key : keys) {
      if (at(key)) {
        position++;
        return true;
      }
    }
    return false;
  }

  void expect(String... keys) {
    for (String key : keys) {
      if (!takeAny(key)) {
        throw expected(key);
      }
    }
  }

  /** Takes one of these keys and returns it. */
  String oneOf(String... keys) {
    if (!takeAny(keys)) {
      throw expected(String.join(" or ", keys));
    }
    return peek(-1).key();
  }

  String name(String what) {
    if (!peek().isName()) {
      throw expected(what);
    }
    if (peek().text().length() > MAX_NAME) {
      throw SyntaxAdvice.refuse(
          1059, here(), "A name may have at most " + MAX_NAME + " characters.");
    }
    return next().text();
  }

  /** A name, a reserved word or a string, as the values of options may be. */
  String word(String what) {
    if (!at(Type.WORD) && !at(Type.QUOTED_NAME) && !at(Type.STRING)) {
      throw expected(what);
    }
    return next().text();
  }

  String string() {
    if (!at(Type.STRING)) {
      throw expected("a text in quotes");
    }
    return next().text();
  }

  /** A length or a scale. One that is too large for an int becomes the largest int. */
  int smallNumber() {
    if (!at(Type.INTEGER)) {
      throw expected("a whole number");
    }
    return new BigInteger(next().text()).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  TableName tableName() {
    int start = start();
    String first = name("a table's name");
    if (take(".")) {
      String second = name("a table's name");
      return new TableName(from(start), first, second);
    }
    return new TableName(from(start), null, first);
  }

  /** One item or more, with commas between them. */
  <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (takeAny(","));
    return items;
  }

  <T> List<T> bracketed(Supplier<T> item) {
    expect("(");
    List<T> items = list(item);
    if (!take(")")) {
      throw expected(at(Type.END) ? ")" : "a comma or )");
    }
    return items;
  }

  List<String> columnNames() {
    return bracketed(() -> name("a column's name"));
  }

  /** Whether the parenthesis that comes next holds a query and nothing else. */
  boolean atBracketedQuery() {
    return holdsQuery(0);
  }

  private boolean holdsQuery(int open) {
    if (!peek(open).is("(")) {
      return false;
    }
    boolean rows =
        peek(open + 1).is("VALUES") && (peek(open + 2).is("ROW") || peek(open - 1).is("IN"));
    if (rows
        || peek(open + 1).is("SELECT")
        || peek(open + 1).is("WITH")
        || peek(open + 1).is("TABLE")) {
      return true;
    }
    if (!holdsQuery(open + 1)) {
      return false;
    }
    int after = open + 2;
    for (int depth = 1; depth > 0 && peek(after).type() != Type.END; after++) {
      depth += peek(after).depthChange();
    }
    return switch (peek(after).key()) {
      case ")", "UNION", "EXCEPT", "INTERSECT", "ORDER", "LIMIT" -> true;
      default -> false;
    };
  }

  /** Limits recursion. Call it before a nested construct, and {@link #leave} after it. */
  void enter() {
    if (++nesting > 2 * MySqlParser.MAX_NESTING) {
      throw SyntaxAdvice.tooDeep(here());
    }
  }

  <T> T leave(T result) {
    nesting--;
    return result;
  }

  int nextParameter() {
    if (scope != null) {
      throw SyntaxAdvice.syntax(
          span(peek(-1)), "A stored program cannot have a ?. Use a parameter's name.");
    }
    return parameters++;
  }

  int start() {
    return peek().start();
  }

  /** From a {@link #start} to the end of the last token taken. */
  Span from(int start) {
    return new Span(source, start, Math.max(start, peek(-1).end()));
  }

  Span here() {
    return span(peek());
  }

  Span span(SqlToken token) {
    return new Span(source, token.start(), token.end());
  }

  /** The tokens taken so far. */
  List<SqlToken> taken() {
    return tokens.subList(0, position);
  }

  SqlError expected(String what) {
    return SyntaxAdvice.unexpectedToken(this, what);
  }

  /** On MySQL, refuses the word just taken, which only MariaDB has. */
  void onlyMariaDb(String construct, String advice) {
    if (has(ServerDifference.NO_MARIADB_EXTENSIONS)) {
      throw MariaDbSyntax.refusal(span(peek(-1)), construct, advice);
    }
  }

  SqlError unsupported(String construct) {
    return has(ServerDifference.NO_MARIADB_EXTENSIONS) && MariaDbSyntax.includes(construct)
        ? MariaDbSyntax.refusal(here(), construct, "")
        : SqlError.unsupported(construct).at(here());
  }
}
