package org.lectern.grader.runtime.database.mysql.parse;

import java.util.Set;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Span;

/** Writes the syntax errors that name the usual mistakes in and around a stored program. */
final class ProgramAdvice {
  private static final Set<String> ONLY_IN_PROGRAMS =
      Keywords.words("DECLARE IF CASE WHILE LOOP REPEAT LEAVE ITERATE RETURN OPEN FETCH CLOSE");
  private static final Set<String> RUN_ALONE_BY_MARIADB =
      Keywords.words("IF CASE WHILE LOOP REPEAT FOR");

  private ProgramAdvice() {}

  /** Whether the program's text has run out. */
  static boolean atEnd(TokenCursor in) {
    return in.at(SqlToken.Type.END) || in.at("DELIMITER") || atStrayDelimiter(in);
  }

  static void expectSemicolon(TokenCursor in) {
    if (in.takeSemicolon()) {
      return;
    } else if (in.at("END") || in.at("ELSE") || in.at("ELSEIF") || in.at("UNTIL")) {
      throw missingSemicolon(in.here());
    } else if (in.peek(-1).is("END") && !in.peek(-2).is("END")) {
      // END is not reserved, so it was read as an alias.
      throw missingSemicolon(in.span(in.peek(-1)));
    }
    throw in.at(SqlToken.Type.END)
        ? SyntaxAdvice.syntax(
            in.here(),
            "The program stops before its last END. Inside it, end each statement with a semicolon.")
        : in.expected("a semicolon");
  }

  /** For a block, loop or branch whose END does not come next. */
  static SqlError unclosed(TokenCursor in, int start, String opener) {
    if (atStrayDelimiter(in)) {
      return strayDelimiter(in);
    }
    String closer = opener.equals("BEGIN") ? "END" : "END " + opener;
    int line = new Span(in.here().source(), start, start).line();
    return SyntaxAdvice.syntax(
        in.here(),
        "The %s on line %s needs its %s before this point.".formatted(opener, line, closer)
            + (opener.equals("IF") ? " ELSE IF starts a new IF, but ELSEIF does not." : ""));
  }

  /** Refuses the start of a statement that a body cannot have. */
  static void refuseInBody(TokenCursor in) {
    refuseForLoop(in);
    if (in.at("DECLARE")) {
      throw SyntaxAdvice.syntax(
          in.here(), "DECLARE must come straight after BEGIN, before the other statements.");
    } else if (in.at("ELSIF")) {
      throw SyntaxAdvice.didYouMean(in.here(), "ELSEIF");
    } else if (in.at("PRINT") || in.at("RAISE") || in.at("RAISERROR") || in.at("THROW")) {
      throw SyntaxAdvice.syntax(
          in.here(),
          "MySQL has no "
              + in.peek().key()
              + ". Use "
              + (in.at("PRINT") ? "SELECT." : "SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = '...'."));
    } else if (in.peek(in.peek(1).is(".") ? 3 : 1).key().matches(":?=")) {
      throw SyntaxAdvice.syntax(in.here(), "An assignment starts with SET, as in SET n = 1.");
    }
  }

  static void refuseForLoop(TokenCursor in) {
    if (in.at("FOR")) {
      throw in.has(ServerDifference.MARIADB_PROGRAM_SYNTAX)
          ? in.unsupported("a FOR loop")
          : SyntaxAdvice.syntax(in.here(), "MySQL has no FOR loop. Use WHILE, or a cursor.");
    }
  }

  /** Refuses a statement that needs a program around it, or a delimiter that was never set. */
  static void refuseOutside(TokenCursor in) {
    String word = in.peek().key();
    if (in.has(ServerDifference.MARIADB_PROGRAM_SYNTAX) && RUN_ALONE_BY_MARIADB.contains(word)) {
      throw in.unsupported(word + " outside a stored program");
    } else if (ONLY_IN_PROGRAMS.contains(word)) {
      throw SyntaxAdvice.syntax(
          in.here(),
          word
              + " works only inside a procedure, a function or a trigger, between its BEGIN and END."
              + (word.equals("DECLARE")
                  ? " Elsewhere, use a variable such as @n, which needs no DECLARE."
                  : ""));
    } else if (word.equals("EXEC")) {
      throw SyntaxAdvice.syntax(in.here(), "MySQL runs a procedure with CALL, as in CALL pay(1).");
    }
    refuseDelimiter(in);
  }

  /** Refuses a delimiter, or the command DELIMITER, that is out of place. */
  static void refuseDelimiter(TokenCursor in) {
    if (atStrayDelimiter(in)) {
      throw strayDelimiter(in);
    } else if (in.peek().key().startsWith("DELIMITER")) {
      throw SyntaxAdvice.syntax(
          in.here(),
          in.taken().isEmpty()
              ? "DELIMITER is a command of the mysql client, for scripts. It needs a space and then the new delimiter, as in DELIMITER //."
              : "End the statement with the current delimiter before DELIMITER changes it.");
    }
  }

  private static boolean atStrayDelimiter(TokenCursor in) {
    return in.at("/", "/") || in.at("$$") || in.at("END$$");
  }

  private static SqlError strayDelimiter(TokenCursor in) {
    String mark = in.at("/") ? "//" : "$$";
    return SyntaxAdvice.syntax(
        in.here(), mark + " ends a statement only after the line DELIMITER " + mark + ".");
  }

  private static SqlError missingSemicolon(Span word) {
    return SyntaxAdvice.syntax(word, "A semicolon is missing before " + word.text() + ".");
  }
}
