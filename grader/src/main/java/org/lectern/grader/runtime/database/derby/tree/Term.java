package org.lectern.grader.runtime.database.derby.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyToken;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyTokens;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableName;

/**
 * A token of Derby's SQL, or a few that belong together, such as a qualified name.
 *
 * @param word a symbol, or a lone word in capitals; empty for a constant and for any other name
 * @param names the parts of a name as Derby stores them; empty if it cannot be a name
 */
record Term(Span span, String word, List<String> names) {
  private static final Pattern JOINED =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|[xX]'\\p{XDigit}*'|\\^=");

  /** The terms of a text, without its comments. */
  static List<Term> in(Span text) {
    List<Term> terms = new ArrayList<>();
    for (Span token : tokens(text)) {
      Term term = of(token);
      int last = terms.size() - 1;
      if (last > 0 && terms.get(last).is(".") && terms.get(last - 1).isName()) {
        terms.remove(last);
        Term qualifier = terms.remove(last - 1);
        List<String> names = Stream.concat(qualifier.names.stream(), term.names.stream()).toList();
        term = new Term(qualifier.through(term), term.is("*") ? "*" : "", names);
      }
      terms.add(term);
    }
    return terms;
  }

  /** The tokens, with those of a constant such as .5, 1E-3 or X'FF', and of ^=, put together. */
  private static List<Span> tokens(Span text) {
    List<Span> spans = new ArrayList<>();
    Matcher joined = JOINED.matcher(text.source());
    int taken = text.start();
    for (DerbyToken token : DerbyTokens.of(text)) {
      Span span = token.span();
      if (span.start() >= taken) {
        taken = joined.region(span.start(), text.end()).lookingAt() ? joined.end() : span.end();
        spans.add(new Span(span.source(), span.start(), taken));
      }
    }
    return spans;
  }

  private static Term of(Span span) {
    String text = span.text();
    if (text.startsWith("\"")) {
      return new Term(span, "", List.of(unquoted(text)));
    }
    if (text.endsWith("'")
        || Character.isDigit(text.charAt(text.startsWith(".") && text.length() > 1 ? 1 : 0))) {
      return new Term(span, "", List.of());
    }
    String word = text.toUpperCase(Locale.ENGLISH);
    return new Term(
        span, word, Character.isLetter(text.codePointAt(0)) ? List.of(word) : List.of());
  }

  /** What a text in single or double quotes stands for. */
  static String unquoted(String text) {
    String quote = text.substring(0, 1);
    return text.substring(1, Math.max(1, text.length() - 1)).replace(quote + quote, quote);
  }

  /** The word at a position, or nothing outside the list. */
  static String wordAt(List<Term> terms, int position) {
    return position >= 0 && position < terms.size() ? terms.get(position).word : "";
  }

  /** The first of these words from a position on that is not in further parentheses, or the end. */
  static int find(List<Term> terms, int from, String... words) {
    int depth = 0;
    for (int i = from; i < terms.size(); i++) {
      if (depth == 0 && terms.get(i).is(words)) {
        return i;
      }
      depth += terms.get(i).is("(") ? 1 : terms.get(i).is(")") ? -1 : 0;
    }
    return terms.size();
  }

  /** The parts between the commas that are not in parentheses. */
  static List<List<Term>> items(List<Term> terms) {
    List<List<Term>> items = new ArrayList<>();
    for (int from = 0; from < terms.size(); ) {
      int comma = find(terms, from, ",");
      if (comma > from) {
        items.add(terms.subList(from, comma));
      }
      from = comma + 1;
    }
    return items;
  }

  /** What the parenthesis at a position holds. */
  static List<Term> inside(List<Term> terms, int opening) {
    return opening < terms.size()
        ? terms.subList(opening + 1, find(terms, opening + 1, ")"))
        : List.of();
  }

  static Span spanOf(List<Term> terms) {
    return terms.get(0).through(terms.get(terms.size() - 1));
  }

  Span through(Term last) {
    return new Span(span.source(), span.start(), last.span.end());
  }

  boolean is(String... words) {
    return Arrays.asList(words).contains(word);
  }

  boolean isName() {
    return !names.isEmpty() && !word.equals("*");
  }

  boolean isConstant() {
    return word.isEmpty() && names.isEmpty();
  }

  /** The last part of a name. */
  String name() {
    return names.isEmpty() ? word : names.get(names.size() - 1);
  }

  /** The part of a name that stands so many places before its last. */
  @Nullable String qualifier(int places) {
    return names.size() > places ? names.get(names.size() - 1 - places) : null;
  }

  TableName asTable() {
    return new TableName(span, qualifier(1), name());
  }
}
