package org.lectern.grader.runtime.database.mysql.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.parse.SqlToken.Type;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.value.Values;
import org.lectern.grader.text.Spelling;

/** Writes syntax errors that name the likely mistake. */
final class SyntaxAdvice {
  private static final String CURLY_QUOTES =
      "\u2018\u2019\u201a\u201b\u201c\u201d\u201e\u2032\u2033\u00b4";
  private static final String DASHES = "\u2212\u2010\u2011\u2012\u2013\u2014";
  private static final String WIDE_SYMBOLS =
      "\u2264\u2265\u2260\u00d7\u00f7\uff08\uff09\uff0c\uff1b";
  private static final List<String> PLAIN_SYMBOLS =
      List.of("<=", ">=", "<>", "*", "/", "(", ")", ",", ";");
  private static final List<String> CLAUSES =
      List.of("FROM", "WHERE", "GROUP", "HAVING", "ORDER", "LIMIT");
  private static final List<String> VERBS =
      List.of(
          "SELECT", "INSERT", "UPDATE", "DELETE", "CREATE", "ALTER", "DROP", "SHOW", "DESCRIBE");
  private static final List<String> OFTEN_MISSPELLED =
      List.of(
          "SELECT",
          "FROM",
          "WHERE",
          "GROUP",
          "HAVING",
          "ORDER",
          "LIMIT",
          "DISTINCT",
          "JOIN",
          "INNER",
          "LEFT",
          "RIGHT",
          "UNION",
          "BETWEEN",
          "LIKE",
          "AND",
          "DESC",
          "VALUES",
          "INTO",
          "TABLE",
          "PRIMARY",
          "FOREIGN",
          "REFERENCES",
          "AUTO_INCREMENT",
          "DEFAULT",
          "UNIQUE",
          "GROUP BY",
          "ORDER BY",
          "NOT NULL");

  private SyntaxAdvice() {}

  static SqlError syntax(Span span, String sentence) {
    return refuse(1064, span, sentence);
  }

  static SqlError refuse(int number, Span span, String sentence) {
    return SqlError.invalid(number, sentence).at(span);
  }

  static SqlError tooDeep(Span span) {
    return SqlError.limit(
            "This is nested too deeply. The nesting limit is "
                + MySqlParser.MAX_NESTING
                + " levels.")
        .at(span);
  }

  static SqlError noFiles(Span span, String construct) {
    return refuse(
        1290, span, construct + " is not allowed: a statement cannot read or write files here.");
  }

  static boolean isPasted(char c) {
    return CURLY_QUOTES.indexOf(c) >= 0 || DASHES.indexOf(c) >= 0 || WIDE_SYMBOLS.indexOf(c) >= 0;
  }

  /** Refuses a character that a word processor puts in place of one of SQL's. */
  static void refusePastedCharacter(Span span) {
    char c = span.source().charAt(span.start());
    if (CURLY_QUOTES.indexOf(c) >= 0) {
      throw syntax(
          span,
          c
              + " is a curly quote, which pasting often brings. Type a straight quote (') in its place.");
    } else if (DASHES.indexOf(c) >= 0) {
      throw syntax(
          span,
          c
              + " is a Unicode minus or dash, which pasting often brings. Type a plain minus (-) in its place.");
    } else if (WIDE_SYMBOLS.indexOf(c) >= 0) {
      throw syntax(
          span,
          c
              + " is not a symbol of SQL. Type "
              + PLAIN_SYMBOLS.get(WIDE_SYMBOLS.indexOf(c))
              + " in its place.");
    }
  }

  static SqlError unclosedQuote(Span quote, List<SqlToken> before) {
    String source = quote.source();
    for (int i = quote.end(); i < source.length(); i++) {
      if (CURLY_QUOTES.indexOf(source.charAt(i)) >= 0) {
        refusePastedCharacter(new Span(source, i, i + 1));
      }
    }
    // A text that runs straight into a word has most likely ended too early or too late.
    for (int i = 0; i + 1 < before.size(); i++) {
      SqlToken text = before.get(i);
      if (text.type() == Type.STRING
          && before.get(i + 1).start() == text.end()
          && before.get(i + 1).type() != Type.SYMBOL) {
        return syntax(
            new Span(source, text.start(), text.end()),
            "The quotes do not pair up from here on. Add the missing closing quote, or write an apostrophe inside a text twice: 'O''Hara'.");
      }
    }
    return syntax(
        quote,
        "This quote is never closed. Add the missing " + quote.text() + " where the text ends.");
  }

  /** The error for an unexpected token. It looks at the nearby tokens for the likeliest cause. */
  static SqlError unexpectedToken(TokenCursor in, String expected) {
    SqlError error = strayPunctuation(in);
    if (error == null) {
      error = otherDialect(in);
    }
    if (error == null) {
      error = ForgottenSelect.around(in, expected);
    }
    if (error == null) {
      error = misplacedClause(in);
    }
    if (error == null) {
      error = misspelling(in, expected);
    }
    return error == null ? plain(in, expected) : error;
  }

  private static @Nullable SqlError strayPunctuation(TokenCursor in) {
    SqlToken before = in.peek(-1);
    SqlToken found = in.peek();
    boolean startsClause =
        found.is("ORDER") || found.is("GROUP")
            ? in.peek(1).is("BY")
            : CLAUSES.contains(found.key());
    if (before.is(",")
        && (startsClause || found.is(")") || found.type() == Type.END)
        && !in.peek(1).is(",")
        && !in.peek(1).is("FROM")) {
      String place = found.type() == Type.END ? "at the end" : "before " + found.key();
      return syntax(
          in.span(before),
          "Remove the comma " + place + ". Commas go only between the items of a list.");
    }
    String corrected =
        switch (before.key() + found.key()) {
          case "==" -> "=";
          case "=>" -> ">=";
          case "=<" -> "<=";
          case "><" -> "<>";
          default -> "";
        };
    if (!corrected.isEmpty()) {
      return syntax(
          in.span(before),
          "MySQL has no " + before.key() + found.key() + ". Write " + corrected + " instead.");
    } else if (found.is("=") && (before.is(">") || before.is("<"))) {
      return syntax(in.span(before), "Write " + before.key() + "= without a space in it.");
    } else if ((before.is("AND") || before.is("OR"))
        && List.of("=", "<", ">", "<=", ">=", "<>", "!=", "LIKE").contains(found.key())) {
      return syntax(
          in.here(),
          "Each side of %s is a whole condition, so name the column again before %s."
              .formatted(before.key(), found.key()));
    } else if (found.is(",") && lastClause(in).equals("WHERE") && openBrackets(in) == 0) {
      return syntax(in.here(), "Conditions are joined with AND or OR, not with a comma.");
    }
    return null;
  }

  private static @Nullable SqlError otherDialect(TokenCursor in) {
    SqlToken before = in.peek(-1);
    if (before.is("TOP") && (in.peek(-2).is("SELECT") || in.peek(-2).is("DISTINCT"))) {
      return syntax(in.span(before), "MySQL has no TOP. End the query with LIMIT instead.");
    } else if ((in.at("FULL") && (in.peek(1).is("OUTER") || in.peek(1).is("JOIN")))
        || in.at("OUTER", "JOIN")) {
      return syntax(
          in.here(),
          "MySQL's outer joins are LEFT JOIN and RIGHT JOIN. For a FULL JOIN, take the UNION of the two.");
    } else if (in.at("NULLS")) {
      return syntax(in.here(), "MySQL has no NULLS FIRST or LAST. Sort by (column IS NULL) first.");
    } else if (in.at("MINUS") || before.is("MINUS")) {
      return syntax(in.here(), "MySQL has no MINUS. Write EXCEPT instead.");
    } else if (in.at("ILIKE")) {
      return syntax(in.here(), "MySQL has no ILIKE. Its LIKE already ignores case.");
    } else if (in.at("[")) {
      return syntax(
          in.here(),
          "MySQL has no square brackets. Put a name in backticks, and a list in round brackets.");
    }
    return null;
  }

  private static @Nullable SqlError misplacedClause(TokenCursor in) {
    String found = in.peek().key();
    String last = lastClause(in);
    if (in.taken().isEmpty() || in.peek(-1).is(last)) {
      return null;
    } else if (found.equals("SELECT")
        && (in.peek(-1).type() == Type.SYMBOL
            ? !in.peek(-1).is(")")
            : in.peek(-1).is("IN") || in.peek(-1).is("EXISTS"))) {
      return syntax(in.here(), "A subquery needs brackets of its own: (SELECT ...).");
    } else if (VERBS.contains(found) && openBrackets(in) == 0 && !in.peek(-1).is(found)) {
      return syntax(
          in.here(),
          "A new statement seems to start at "
              + found
              + ". End the one before it with a semicolon.");
    } else if (CLAUSES.contains(found) && found.equals(last)) {
      return syntax(
          in.here(),
          "A query has only one "
              + found
              + "."
              + (found.equals("WHERE") ? " Join the conditions with AND." : ""));
    } else if (CLAUSES.contains(found) && CLAUSES.indexOf(found) < CLAUSES.indexOf(last)) {
      return syntax(
          in.here(),
          found
              + " must come before "
              + last
              + ". The order is SELECT, FROM, WHERE, GROUP BY, HAVING, ORDER BY, LIMIT.");
    } else if (found.equals("UNION") && (last.equals("ORDER") || last.equals("LIMIT"))) {
      return syntax(
          in.here(),
          "A SELECT with its own ORDER BY or LIMIT needs brackets around it before UNION.");
    } else if (found.equals("DISTINCT")) {
      return syntax(
          in.here(), "DISTINCT goes once, straight after SELECT, and covers the whole row.");
    }
    return null;
  }

  /** Looks back too: a misspelled keyword is often parsed as a name or an alias. */
  private static @Nullable SqlError misspelling(TokenCursor in, String expected) {
    List<String> candidates = in.taken().isEmpty() ? VERBS : new ArrayList<>(OFTEN_MISSPELLED);
    if (expected.matches("[A-Z_]+")) {
      candidates = List.of(expected);
    }
    for (int back = 0; back <= 2; back++) {
      SqlToken word = in.peek(-back);
      boolean suspect =
          back == 0
              || in.peek(-back - 1).isName()
              || in.peek(-back - 1).is(")")
              || in.peek(-back - 1).is("*")
              || (back == 2 && in.peek(-3).is("SELECT"));
      if (suspect && word.type() == Type.WORD && word.isName() && word.text().length() > 2) {
        Optional<String> meant =
            Spelling.nearest(word.text(), candidates)
                .filter(keyword -> keyword.charAt(0) == word.key().charAt(0));
        if (meant.isPresent()) {
          return didYouMean(in.span(word), meant.get());
        }
      }
    }
    return null;
  }

  static SqlError didYouMean(Span word, String keyword) {
    return syntax(
        word, "MySQL does not understand " + word.text() + " here. Did you mean " + keyword + "?");
  }

  private static SqlError plain(TokenCursor in, String expected) {
    SqlToken found = in.peek();
    if (found.type() == Type.END) {
      return syntax(
          in.here(),
          expected.equals(")")
              ? "A bracket is never closed. Add the missing )."
              : "The statement ends too early. It needs " + expected + " next.");
    } else if (found.is(")") && openBrackets(in) == 0) {
      return syntax(in.here(), "This ) has no ( to match it.");
    }
    String shown = Values.quoted(in.here().text());
    String sentence =
        expected.startsWith("the end")
            ? "MySQL did not expect " + shown + " here."
            : "MySQL expected " + expected + " here, but found " + shown + ".";
    boolean wantsName = expected.contains("name") || expected.equals("a value");
    if (wantsName && found.reserved()) {
      sentence +=
          " %s is a reserved word. If you mean it as a name, put it in backticks: `%s`."
              .formatted(found.key(), found.text());
    } else if (expected.contains("name") && found.type() == Type.STRING) {
      sentence += " Quotes make a text; write a name without them.";
    } else if (expected.equals("SELECT")) {
      sentence += " Every query starts with SELECT.";
    } else if (!wantsName
        && !in.taken().isEmpty()
        && (found.isName() || found.type() == Type.STRING)) {
      sentence +=
          lastClause(in).equals("WHERE")
              ? " Is AND, OR or a comparison missing before it, or are the quotes missing around a text?"
              : " Is a comma or a keyword missing before it?";
    }
    return syntax(in.here(), sentence);
  }

  /** The keyword of the clause that the parser is in, at its own level of parentheses. */
  private static String lastClause(TokenCursor in) {
    List<SqlToken> taken = in.taken();
    int depth = 0;
    for (int i = taken.size() - 1; i >= 0 && depth >= 0; i--) {
      SqlToken token = taken.get(i);
      depth -= token.depthChange();
      if (depth == 0 && (CLAUSES.contains(token.key()) || token.is("SELECT"))) {
        return token.key();
      }
    }
    return "";
  }

  private static int openBrackets(TokenCursor in) {
    return in.taken().stream().mapToInt(SqlToken::depthChange).sum();
  }
}
