package org.lectern.grader.runtime.database.mysql.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.TableSource.Derived;
import org.lectern.grader.runtime.database.syntax.TableSource.Join;
import org.lectern.grader.runtime.database.syntax.TableSource.JoinKind;
import org.lectern.grader.runtime.database.syntax.TableSource.Named;

/** Parses tables and joins. */
record FromParser(TokenCursor in) {
  /** Whether an alias without AS comes next. Three words that start a clause cannot be one. */
  static boolean atBareAlias(TokenCursor in) {
    boolean window = in.at("WINDOW") && in.peek(2).is("AS");
    boolean offset = in.at("OFFSET") && in.peek(1).type() == SqlToken.Type.INTEGER;
    return in.peek().isName()
        && !window
        && !offset
        && (in.has(ServerDifference.NO_MARIADB_EXTENSIONS) || !in.at("RETURNING"));
  }

  TableSource sources() {
    int start = in.start();
    TableSource left = joined();
    while (in.take(",")) {
      TableSource right = joined();
      left = new Join(in.from(start), JoinKind.COMMA, false, left, right, null, List.of());
    }
    return left;
  }

  private TableSource joined() {
    int start = in.start();
    TableSource left = factor();
    while (atJoin()) {
      left = join(start, left);
    }
    return left;
  }

  private boolean atJoin() {
    return switch (in.peek().key()) {
      case "JOIN", "INNER", "CROSS", "LEFT", "RIGHT", "NATURAL", "STRAIGHT_JOIN" -> true;
      default -> false;
    };
  }

  private TableSource join(int start, TableSource left) {
    boolean natural = in.take("NATURAL");
    JoinKind kind =
        in.takeAny("INNER", "CROSS", "LEFT", "RIGHT")
            ? JoinKind.valueOf(in.peek(-1).key())
            : JoinKind.INNER;
    boolean outer = kind == JoinKind.LEFT || kind == JoinKind.RIGHT;
    if (outer) {
      in.take("OUTER");
    }
    if (!in.take("STRAIGHT_JOIN")) {
      in.expect("JOIN");
    }
    int rightStart = in.start();
    TableSource right = factor();
    if (natural) {
      return new Join(in.from(start), kind, true, left, right, null, List.of());
    }
    in.enter();
    while (atJoin() && (outer || hasSpareCondition())) {
      right = join(rightStart, right);
    }
    in.leave(right);
    Expression on = new ExpressionParser(in).after("ON");
    List<String> using = on == null && in.take("USING") ? in.columnNames() : List.of();
    if (outer && on == null && using.isEmpty()) {
      throw in.expected("ON and a condition, which every " + kind + " JOIN needs");
    }
    return new Join(in.from(start), kind, false, left, right, on, using);
  }

  /** In {@code a JOIN b JOIN c ON x ON y}, the second ON shows that b and c are joined first. */
  private boolean hasSpareCondition() {
    int open = 0;
    int depth = 0;
    for (int ahead = 0; depth >= 0 && in.peek(ahead).type() != SqlToken.Type.END; ahead++) {
      String key = in.peek(ahead).key();
      depth += in.peek(ahead).depthChange();
      if (depth > 0) {
        continue;
      }
      switch (key) {
        case "JOIN", "STRAIGHT_JOIN" -> open++;
        case "NATURAL" ->
            open +=
                in.peek(ahead + 1).is("JOIN")
                        || in.peek(ahead + 2).is("JOIN")
                        || in.peek(ahead + 3).is("JOIN")
                    ? -1
                    : 0;
        case "ON", "USING" -> {
          if (!in.peek(ahead + 1).is("DUPLICATE") && --open < 0) {
            return true;
          }
        }
        case ",", "WHERE", "GROUP", "ORDER", "SELECT", "SET" -> depth = -1;
        default -> {}
      }
    }
    return false;
  }

  private TableSource factor() {
    int start = in.start();
    if (in.at("JSON_TABLE", "(")) {
      return new JsonSyntaxParser(in).table();
    }
    boolean lateral = in.at("LATERAL", "(") && in.take("LATERAL");
    if (lateral || in.atBracketedQuery() || in.at("(", "VALUES")) {
      Query query = new QueryParser(in).bracketed();
      String alias = alias();
      if (alias == null) {
        throw SyntaxAdvice.refuse(
            in.variant().errorNumber(1064, 1248),
            in.here(),
            "A subquery in FROM needs a name. Add one after its closing bracket: (SELECT ...) AS t.");
      }
      List<String> columns = in.at("(") ? in.columnNames() : List.of();
      Derived derived = new Derived(in.from(start), query, alias, columns);
      return lateral ? new TableSource.Lateral(derived.span(), derived) : derived;
    }
    if (in.take("(")) {
      TableSource inner = sources();
      in.expect(")");
      return inner;
    }
    TableName table = in.tableName();
    List<String> partitions =
        in.take("PARTITION") ? in.bracketed(() -> in.name("a partition's name")) : List.of();
    String alias = alias();
    skipIndexHints();
    return new Named(in.from(start), table, alias, partitions);
  }

  @Nullable String alias() {
    return in.take("AS") || atBareAlias(in) ? in.name("a name for the table") : null;
  }

  /** Hints never change a result. */
  private void skipIndexHints() {
    while ((in.peek(1).is("INDEX") || in.peek(1).is("KEY"))
        && in.takeAny("USE", "FORCE", "IGNORE")) {
      in.next();
      if (in.take("FOR") && !in.oneOf("JOIN", "ORDER", "GROUP").equals("JOIN")) {
        in.expect("BY");
      }
      if (!in.take("(", ")")) {
        in.bracketed(() -> in.word("an index's name"));
      }
    }
  }
}
