package org.lectern.grader.runtime.database.mysql.parse;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.text.Spelling;

/** Detects a query that has FROM but no SELECT, near the place where parsing failed. */
final class ForgottenSelect {
  /** Words whose own FROM needs no SELECT before it. */
  private static final Set<String> TAKE_FROM =
      Set.of("SELECT", "DELETE", "SHOW", "REVOKE", "PREPARE", "UPDATE");

  private ForgottenSelect() {}

  static @Nullable SqlError around(TokenCursor in, String expected) {
    int first = -in.taken().size();
    int depth = 0;
    for (int at = -1; at >= first; at--) {
      depth -= in.peek(at).depthChange();
      if (depth < 0) {
        depth = 0;
        SqlToken before = in.peek(at - 1);
        boolean call = before.isName() && !before.is("ANY") && !before.is("SOME");
        if (!call && lacksSelect(in, at + 1, true)) {
          return error(in, at + 1, "A subquery starts with SELECT, as any query does.");
        }
      }
    }
    return (first == 0 || expected.equals("VALUES")) && lacksSelect(in, 0, false)
        ? error(in, 0, "A query starts with SELECT.")
        : null;
  }

  /** Looks at one level of parentheses. If they are never closed, that is the likelier mistake. */
  private static boolean lacksSelect(TokenCursor in, int start, boolean bracketed) {
    boolean from = false;
    int depth = 0;
    for (int at = start; depth >= 0 && in.peek(at).type() != SqlToken.Type.END; at++) {
      SqlToken token = in.peek(at);
      depth += token.depthChange();
      if (depth == 0 && TAKE_FROM.contains(token.key())) {
        return from && !in.peek(start).is("FROM") && token.is("SELECT");
      }
      from |= depth == 0 && token.is("FROM") && !in.peek(at - 1).is("DISTINCT");
    }
    return from && bracketed == (depth < 0);
  }

  private static SqlError error(TokenCursor in, int start, String rule) {
    SqlToken first = in.peek(start);
    boolean alone = in.peek(start + 1).is("FROM");
    String verb = alone ? "DELETE" : "SELECT";
    if ((!alone || in.taken().isEmpty())
        && first.type() == SqlToken.Type.WORD
        && Spelling.nearest(first.text(), List.of(verb)).isPresent()) {
      return SyntaxAdvice.didYouMean(in.span(first), verb);
    }
    String missing = first.is("FROM") ? "SELECT and its columns" : "SELECT";
    return SyntaxAdvice.syntax(
        in.span(first), rule + " Add " + missing + " before " + in.span(first).text() + ".");
  }
}
