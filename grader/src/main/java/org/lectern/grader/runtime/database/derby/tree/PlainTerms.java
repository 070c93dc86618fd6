package org.lectern.grader.runtime.database.derby.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reduces a statement to the plain SQL that JSqlParser reads as Derby does. The library never sees
 * a name, a constant or a comment, so its own reserved words and escapes do not matter.
 */
final class PlainTerms {
  /** The word of a term that stands for OFFSET, FETCH FIRST, or both. */
  static final String CUT = "FETCH";

  private static final Set<String> KEYWORDS =
      Set.of(
          """
          SELECT DISTINCT FROM WHERE GROUP BY HAVING ORDER ASC DESC JOIN INNER LEFT RIGHT OUTER \
          CROSS NATURAL ON USING AS AND OR NOT IS NULL BETWEEN LIKE IN ESCAPE EXISTS ANY ALL SOME \
          CASE WHEN THEN ELSE END UNION INTERSECT EXCEPT VALUES INSERT INTO UPDATE SET DELETE MERGE \
          MATCHED FETCH"""
              .split(" "));

  private final List<Term> typed;
  private final List<Term> plain = new ArrayList<>();

  /** For each open parenthesis, the word before it. */
  private final Deque<String> calls = new ArrayDeque<>();

  private PlainTerms(List<Term> typed) {
    this.typed = typed;
  }

  static List<Term> of(List<Term> typed) {
    PlainTerms terms = new PlainTerms(typed);
    for (int i = 0; i < typed.size(); ) {
      i = terms.take(i);
    }
    return terms.plain;
  }

  /** The text that the library gets. */
  static String text(List<Term> plain) {
    return plain.stream().map(PlainTerms::shown).collect(Collectors.joining(" "));
  }

  static boolean isKeyword(Term term) {
    return KEYWORDS.contains(term.word());
  }

  /** Whether OFFSET or FETCH FIRST begins at a position. A column may be named OFFSET. */
  static boolean cutsAt(List<Term> terms, int at) {
    return terms.get(at).is("FETCH")
        ? !Term.wordAt(terms, at - 1).equals("FOR")
        : terms.get(at).is("OFFSET") && Term.wordAt(terms, at + 2).matches("ROWS?");
  }

  private static String shown(Term term) {
    return switch (term.word()) {
      case CUT -> "";
      // The library reads "a IN (1) AND b" as "a IN ((1) AND b)", but gets LIKE right.
      case "IN" -> "LIKE";
      case "" -> !term.isConstant() ? "x" : term.span().text().endsWith("'") ? "'s'" : "1";
      default -> term.isName() && !isKeyword(term) ? "x" : term.word();
    };
  }

  /** Takes what begins at a position, and gives the position after it. */
  private int take(int at) {
    Term term = typed.get(at);
    String next = word(at + 1);
    String call = calls.isEmpty() ? "" : calls.peek();
    if (cutsAt(typed, at)) {
      boolean fetches = term.is("FETCH") || word(at + 3).equals("FETCH");
      return merge(at, fetches ? Term.find(typed, at, "ONLY") : at + 2, CUT);
    } else if (term.is("NEXT") && next.equals("VALUE")) {
      return merge(at, at + 3, "NEXT VALUE");
    } else if (term.is("CURRENT") && next.matches("DATE|TIME|TIMESTAMP")) {
      return merge(at, at + 1, "CURRENT_" + next);
    } else if (term.is("ROW_NUMBER") && word(at + 3).equals("OVER")) {
      return merge(at, word(at + 4).equals("(") ? Term.find(typed, at + 5, ")") : at + 4, "OVER");
    } else if (term.is("{") && next.equals("FN")) {
      calls.push("{");
      return merge(at, at + 2, word(at + 2));
    } else if (term.is("}") && call.equals("{")) {
      calls.pop();
      Term last = plain.remove(plain.size() - 1);
      plain.add(new Term(last.through(term), last.word(), last.names()));
    } else if (term.is("NULLS") && next.matches("FIRST|LAST")) {
      return at + 2;
    } else if (term.is("AS") && call.equals("CAST")) {
      return Term.find(typed, at, ")");
    } else if (term.is("LEADING", "TRAILING", "BOTH")) {
      return at + (next.equals("FROM") ? 2 : 1);
    } else if (term.is("FROM") && call.equals("TRIM")) {
      plain.add(new Term(term.span(), ",", List.of()));
    } else if (at > 0 && calls.isEmpty() && term.is("FOR", "WITH")) {
      return typed.size(); // FOR UPDATE and WITH UR change no result.
    } else if (!(term.is("ALL") && word(at - 1).matches("SELECT|\\("))) {
      keep(at);
    }
    return at + 1;
  }

  private void keep(int at) {
    Term term = typed.get(at);
    if (term.is("(")) {
      calls.push(word(at - 1));
    } else if (term.is(")")) {
      calls.poll();
    }
    plain.add(term);
  }

  private int merge(int first, int last, String word) {
    Term end = typed.get(Math.min(last, typed.size() - 1));
    plain.add(new Term(typed.get(first).through(end), word, List.of(word)));
    return last + 1;
  }

  private String word(int at) {
    return Term.wordAt(typed, at);
  }
}
