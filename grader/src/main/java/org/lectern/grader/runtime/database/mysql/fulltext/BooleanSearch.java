package org.lectern.grader.runtime.database.mysql.fulltext;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.database.error.SqlError;

/** Reads the search text of boolean mode. InnoDB refuses stray operators; MyISAM skips them. */
final class BooleanSearch {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|" + FullTextWords.WORD + "\\*?|[-+<>~()*@]");
  private static final int DEEPEST = 32;

  private final Matcher tokens;
  private final FullTextWords words;

  BooleanSearch(String text, FullTextWords words) {
    this.tokens = TOKEN.matcher(text);
    this.words = words;
  }

  SearchTerm read() {
    return SearchTerm.groupOf(' ', terms(0));
  }

  private List<SearchTerm> terms(int depth) {
    if (depth > DEEPEST) {
      throw SqlError.limit("The search has more than " + DEEPEST + " levels of brackets.");
    }
    List<SearchTerm> terms = new ArrayList<>();
    char operator = ' ';
    boolean sawStar = false;
    while (tokens.find()) {
      String token = tokens.group();
      char first = token.charAt(0);
      if (first == ')') {
        refuseIf(depth == 0 || operator != ' ', "a ) with no word before it");
        return terms;
      } else if (first == '@'
          && words.innoDb()
          && !terms.isEmpty()
          && terms.get(terms.size() - 1).words().size() > 1) {
        throw SqlError.unsupported("a search by distance, with @");
      } else if ("+-<>~@*".indexOf(first) >= 0) {
        refuseIf(first == '@' || (operator != ' ' && first != '*'), "a stray " + first);
        sawStar |= first == '*';
        operator = first == '@' || first == '*' ? operator : first;
      } else {
        terms.add(
            first == '('
                ? SearchTerm.groupOf(operator, terms(depth + 1))
                : new SearchTerm(operator, words.split(token), token.endsWith("*"), List.of()));
        operator = ' ';
      }
    }
    refuseIf(depth > 0, "a ( that is not closed");
    refuseIf(operator != ' ', "a " + operator + " with no word after it");
    refuseIf(terms.isEmpty() && sawStar, "a * with no word before it");
    return terms;
  }

  private void refuseIf(boolean wrong, String fault) {
    if (wrong && words.innoDb()) {
      throw SqlError.invalid(
          1064, "The search text has " + fault + ". Write it like '+wanted -unwanted'.");
    }
  }
}
