package org.lectern.grader.runtime.database.derby.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Span;

/**
 * Steps through the terms while the library's tree is walked in the same order. It gives each node
 * the names, constants and span that the library does not have. If the two disagree, it throws
 * UnreadableSql, so no tree ever leaves out a part of the text.
 */
final class TermCursor {
  private final List<Term> terms;
  private int position;

  TermCursor(List<Term> terms) {
    this.terms = terms;
  }

  int position() {
    return position;
  }

  boolean sees(String... words) {
    return position < terms.size() && terms.get(position).is(words);
  }

  Term take() {
    if (position == terms.size()) {
      throw new UnreadableSql();
    }
    return terms.get(position++);
  }

  Term name() {
    Term term = take();
    if (!term.isName() || PlainTerms.isKeyword(term)) {
      throw new UnreadableSql();
    }
    return term;
  }

  /** Takes the next term if it is one of these words. */
  boolean accept(String... words) {
    boolean seen = sees(words);
    position += seen ? 1 : 0;
    return seen;
  }

  /** Takes these words, one after another. */
  void expect(String... words) {
    for (String word : words) {
      if (!accept(word)) {
        throw new UnreadableSql();
      }
    }
  }

  /** Maps the library's nodes, which commas separate in the text. */
  <T, R> List<R> each(List<? extends T> nodes, Function<T, R> mapper) {
    List<R> mapped = new ArrayList<>();
    for (T node : nodes) {
      if (!mapped.isEmpty()) {
        expect(",");
      }
      mapped.add(mapper.apply(node));
    }
    return mapped;
  }

  /** Takes a list of so many names in parentheses. */
  List<Term> names(@Nullable List<?> listed) {
    if (listed == null || listed.isEmpty()) {
      return List.of();
    }
    expect("(");
    List<Term> names = each(listed, node -> name());
    expect(")");
    return names;
  }

  /** From an earlier position to the last term taken. */
  Span since(int start) {
    return terms.get(start).through(terms.get(position - 1));
  }

  /** Gives the tree back, if it covers every term. */
  <T> T finish(T tree) {
    if (position < terms.size()) {
      throw new UnreadableSql();
    }
    return tree;
  }
}
