package org.lectern.grader.runtime.database.derby.sandbox;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.runtime.database.syntax.Span;

/** Splits a script as Derby's tool ij does: at each semicolon outside quotes and comments. */
public final class DerbyScript {
  private DerbyScript() {}

  /** The statements, without their semicolons and the comments between them. */
  public static List<Span> split(String script) {
    List<Span> statements = new ArrayList<>();
    boolean inStatement = false;
    for (DerbyToken token : DerbyTokens.of(script)) {
      if (!token.is(";")) {
        Span first = inStatement ? statements.remove(statements.size() - 1) : token.span();
        statements.add(new Span(script, first.start(), token.span().end()));
      }
      inStatement = !token.is(";");
    }
    return statements;
  }
}
