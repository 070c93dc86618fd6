package org.lectern.grader.runtime.database.derby.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Mention;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.TableSource;

/**
 * Finds the tables, constructs and simplest comparisons of a text that the library cannot read,
 * from its words alone.
 */
final class KeywordScan {
  private static final String[] CLAUSES = {
    "SELECT", "FROM", "WHERE", "GROUP", "HAVING", "ORDER", "VALUES", "SET", "WINDOW", "FOR"
  };

  private KeywordScan() {}

  static List<Node> of(List<Term> terms) {
    List<Node> found = new ArrayList<>();
    // The clause that is open at each depth of parentheses.
    Deque<String> clauses = new ArrayDeque<>(List.of(""));
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      String before = Term.wordAt(terms, i - 1);
      boolean inFrom = clauses.element().equals("FROM");
      boolean startsTable = inFrom && before.matches("FROM|JOIN|,|\\(");
      if (term.is("(")) {
        clauses.push(startsTable ? "FROM" : before.equals("TRIM") ? "TRIM" : "");
      } else if (term.is(")") && clauses.size() > 1) {
        clauses.pop();
      } else if (term.is(CLAUSES) && !clauses.element().equals("TRIM")) {
        clauses.pop();
        clauses.push(term.word());
      } else if (term.isName() && (startsTable || before.equals("USING"))) {
        found.add(new TableSource.Named(term.span(), term.asTable(), null));
      }
      List<String> constructs =
          inFrom && term.is(",") ? List.of("join", "comma join") : at(terms, i);
      constructs.forEach(construct -> found.add(new Mention(term.span(), construct)));
      if (i >= 2
          && term.isConstant()
          && before.matches("[<>=]|[<>]=|<>|!=")
          && isColumn(terms.get(i - 2))) {
        Term column = terms.get(i - 2);
        found.add(
            new Expression.Binary(
                column.through(term),
                ExpressionMapper.operator(before),
                ExpressionMapper.column(column),
                ExpressionMapper.literal(term)));
      }
      if (term.isName() && Term.wordAt(terms, i + 1).equals("(")) {
        found.add(new Mention(term.span(), term.name().toLowerCase(Locale.ROOT) + "()"));
      }
    }
    return found;
  }

  private static boolean isColumn(Term term) {
    return term.isName()
        && !PlainTerms.isKeyword(term)
        && !term.word().matches("CURRENT_.*|TRUE|FALSE|USER");
  }

  private static List<String> at(List<Term> terms, int at) {
    String word = terms.get(at).word();
    String before = Term.wordAt(terms, at - 1);
    String after = Term.wordAt(terms, at + 1);
    String lower = word.toLowerCase(Locale.ROOT);
    return switch (word) {
      case "JOIN", "EXISTS", "IN", "BETWEEN", "LIKE", "CASE", "HAVING" -> List.of(lower);
      case "UNION", "INTERSECT", "EXCEPT" -> List.of(lower);
      case "GROUP", "ORDER" -> List.of(lower + " by");
      case "NATURAL" -> List.of("natural join");
      case "OVER" -> List.of("window");
      case "LEFT", "RIGHT" -> when(after.matches("OUTER|JOIN"), "outer join");
      case "DISTINCT" -> when(before.matches("SELECT|\\("), lower);
      case "FETCH", "OFFSET" -> when(PlainTerms.cutsAt(terms, at), "limit");
      case "NEXT" -> when(after.equals("VALUE"), "next value");
      case "INSERT", "UPDATE", "DELETE", "MERGE" -> when(at == 0, lower);
      case "*" -> when(before.matches("SELECT|DISTINCT|ALL|,"), "star");
      case "SELECT", "VALUES" -> when(isNested(terms, at), "subquery");
      default -> List.of();
    };
  }

  /** A side of a UNION may be in parentheses too, but is no subquery. */
  private static boolean isNested(List<Term> terms, int at) {
    int outside = at - 1;
    while (Term.wordAt(terms, outside).equals("(")) {
      outside--;
    }
    int operator = Term.wordAt(terms, outside).matches("ALL|DISTINCT") ? outside - 1 : outside;
    return outside >= 0
        && outside < at - 1
        && !Term.wordAt(terms, operator).matches("UNION|INTERSECT|EXCEPT");
  }

  private static List<String> when(boolean holds, String construct) {
    return holds ? List.of(construct) : List.of();
  }
}
