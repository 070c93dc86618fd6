package org.lectern.grader.runtime.database.mysql.parse;

import java.util.Iterator;
import java.util.List;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;

/** Parses a script, one statement at a time. */
public final class MySqlParser implements Iterator<Statement> {
  /** How deep parentheses may nest. */
  static final int MAX_NESTING = 64;

  /** How deep the tree may be, which also bounds a chain such as {@code a OR b OR c}. */
  private static final int MAX_DEPTH = 500;

  private final String source;
  private final ServerVariant variant;
  private final SqlLexer lexer;

  public MySqlParser(String source, ServerVariant variant) {
    this.variant = variant;
    this.source = source;
    this.lexer = new SqlLexer(source, variant);
  }

  /** Parses a text that must hold exactly one statement. */
  public static Statement statement(String source, ServerVariant variant) {
    MySqlParser parser = new MySqlParser(source, variant);
    parser.lexer.refuseDelimiters();
    if (!parser.hasNext()) {
      throw SyntaxAdvice.refuse(1065, new Span(source, 0, 0), "There is no statement here.");
    }
    Statement statement = parser.next();
    if (parser.hasNext()) {
      throw SyntaxAdvice.syntax(parser.tokens().here(), "Only one statement is allowed here.");
    }
    return statement;
  }

  /** Parses a text that must hold exactly one expression. */
  public static Expression expression(String source, ServerVariant variant) {
    MySqlParser parser = new MySqlParser(source, variant);
    TokenCursor in = parser.tokens();
    Expression expression = new ExpressionParser(in).expression();
    if (parser.hasNext()) {
      throw in.expected("the end of the expression");
    }
    return finish(in, expression);
  }

  /** Starts as if after the command DELIMITER. */
  public MySqlParser withDelimiter(String mark) {
    lexer.setDelimiter(mark);
    return this;
  }

  /** The delimiter after what has been read so far. */
  public String delimiter() {
    return lexer.delimiter();
  }

  @Override
  public boolean hasNext() {
    return lexer.hasStatement();
  }

  /** The next statement. One that is refused or not supported throws a SqlError. */
  @Override
  public Statement next() {
    TokenCursor in = tokens();
    try {
      Statement statement = finish(in, statement(in));
      if (variant.has(ServerDifference.NO_MARIADB_EXTENSIONS)) {
        MariaDbSyntax.refuseIn(statement);
      }
      return statement;
    } catch (SqlError error) {
      throw variant.renumber(error);
    }
  }

  static Statement statement(TokenCursor in) {
    return switch (in.peek().key()) {
      case "SELECT", "TABLE", "VALUES", "(" -> new QueryParser(in).statement();
      case "WITH" ->
          WriteParser.isAfterWith(in)
              ? new WriteParser(in).with()
              : new QueryParser(in).statement();
      case "INSERT", "REPLACE" -> new WriteParser(in).insert();
      case "UPDATE" -> new WriteParser(in).update();
      case "DELETE" -> new WriteParser(in).delete();
      case "CREATE", "ALTER", "DROP", "RENAME", "TRUNCATE" ->
          ProgramParser.isNext(in)
              ? new ProgramParser(in).statement()
              : new DefinitionParser(in).statement();
      case "SIGNAL", "RESIGNAL" -> new DiagnosticsParser(in, in.start()).signal();
      case "GET" -> new DiagnosticsParser(in, in.start()).diagnostics();
      default -> new CommandParser(in).command();
    };
  }

  private TokenCursor tokens() {
    return new TokenCursor(source, lexer, variant);
  }

  private static <T extends Node> T finish(TokenCursor in, T tree) {
    if (!in.at(SqlToken.Type.END)) {
      ProgramAdvice.refuseDelimiter(in);
      throw in.expected("the end of the statement");
    }
    if (in.taken().size() > MAX_DEPTH || tree instanceof Definition.OfProgram) {
      refuseDeepTree(tree);
    }
    return tree;
  }

  /** Does not recurse, because it protects the later passes from a stack overflow. */
  private static void refuseDeepTree(Node root) {
    List<Node> level = List.of(root);
    for (int depth = 0; !level.isEmpty(); depth++) {
      if (depth > MAX_DEPTH) {
        throw SqlError.limit(
                "This statement chains more than " + MAX_DEPTH + " operations, the nesting limit.")
            .at(root.span());
      }
      level = level.stream().flatMap(node -> node.children().stream()).toList();
    }
  }
}
