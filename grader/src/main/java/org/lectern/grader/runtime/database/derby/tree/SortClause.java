package org.lectern.grader.runtime.database.derby.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Span;

/**
 * An ORDER BY, an OFFSET or FETCH FIRST, or both together. It is found from the words alone, so
 * that ties are judged fairly even in a text that the library cannot read.
 *
 * @param query the query that it ends
 * @param end the position after the last key, or where ORDER BY would stand if there is none
 * @param keys the words of each key, without its direction
 * @param selected the words of each item that the query selects, without its alias
 * @param cuts whether OFFSET or FETCH FIRST follows
 * @param outermost whether it is outside all parentheses
 */
public record SortClause(
    Span query,
    int end,
    List<List<String>> keys,
    List<List<String>> selected,
    boolean cuts,
    boolean outermost) {

  /** The clauses of a statement, in the order of the text. */
  public static List<SortClause> in(Span statement) {
    List<Term> terms = Term.in(statement);
    List<SortClause> clauses = new ArrayList<>();
    Deque<Integer> starts = new ArrayDeque<>(List.of(0));
    for (int at = 1; at < terms.size(); at++) {
      if (terms.get(at - 1).is("(")) {
        starts.push(at);
      } else if (terms.get(at - 1).is(")") && starts.size() > 1) {
        starts.pop();
      }
      boolean sorts = terms.get(at).is("ORDER");
      if ((sorts || PlainTerms.cutsAt(terms, at)) && at > starts.element()) {
        List<Term> query = terms.subList(starts.element(), at);
        int end = sorts ? endOfKeys(terms, at) : at;
        // An OFFSET or FETCH that belongs to a clause before it has ORDER or ROWS in its query.
        if (Term.find(query, 0, "ORDER", "ROWS") == query.size()
            && !(terms.get(at).is("FETCH") && Term.wordAt(terms, at - 3).equals("OFFSET"))) {
          clauses.add(
              new SortClause(
                  Term.spanOf(
                      terms.subList(
                          starts.element()
                              + (starts.size() == 1 && terms.get(0).is("INSERT")
                                  ? Math.min(Term.find(query, 0, "SELECT"), query.size() - 1)
                                  : 0),
                          Term.find(terms, at, ")"))),
                  terms.get(end - 1).span().end(),
                  words(terms.subList(Math.min(at + 2, end), end), "ASC", "DESC", "NULLS"),
                  selected(query),
                  end < terms.size() && PlainTerms.cutsAt(terms, end),
                  starts.size() == 1));
        }
      }
    }
    clauses.sort(Comparator.comparingInt(SortClause::end));
    return clauses;
  }

  private static int endOfKeys(List<Term> terms, int order) {
    int end = order;
    do {
      end = Term.find(terms, end + 1, ")", "OFFSET", "FETCH", "FOR", "WITH");
    } while (end < terms.size() && terms.get(end).is("OFFSET") && !PlainTerms.cutsAt(terms, end));
    return end;
  }

  private static List<List<String>> selected(List<Term> query) {
    int start = Math.min(Term.find(query, 0, "SELECT") + 1, query.size());
    start += Term.wordAt(query, start).matches("DISTINCT|ALL") ? 1 : 0;
    return words(query.subList(start, Term.find(query, start, "FROM")), "AS");
  }

  private static List<List<String>> words(List<Term> list, String... suffixes) {
    return Term.items(list).stream()
        .map(item -> item.subList(0, Term.find(item, 0, suffixes)))
        .map(item -> item.stream().map(SortClause::spelled).toList())
        .toList();
  }

  private static String spelled(Term term) {
    return term.isName() ? String.join(".", term.names()) : term.span().text();
  }

  /** The positions of the keys among a result's columns, or null if one is not among them. */
  public int @Nullable [] positions(List<String> headings) {
    boolean starred =
        selected.stream().anyMatch(item -> item.size() == 1 && item.get(0).endsWith("*"));
    int[] positions = new int[keys.size()];
    for (int i = 0; i < positions.length; i++) {
      List<String> key = keys.get(i);
      String word = key.size() == 1 ? key.get(0) : "";
      positions[i] = word.matches("\\d{1,4}") ? Integer.parseInt(word) - 1 : headings.indexOf(word);
      if (positions[i] < 0 && !starred) {
        positions[i] = selected.indexOf(key);
      }
      if (positions[i] < 0 || positions[i] >= headings.size()) {
        return null;
      }
    }
    return positions;
  }

  /** Text for {@link #end}, which breaks every tie by the columns at these positions, from 1 on. */
  public String tieBreak(IntStream columns, boolean descending) {
    String added =
        columns.mapToObj(at -> at + (descending ? " DESC" : "")).collect(Collectors.joining(", "));
    return added.isEmpty() ? "" : (keys.isEmpty() ? " ORDER BY " : ", ") + added;
  }
}
