package org.lectern.web.learn.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** A few lines of a text, in pieces, of which those that match a query are marked. */
public record Excerpt(List<Piece> pieces) {
  private static final int LEAD = 60;
  private static final int LENGTH = 220;

  /** Plain text. */
  public record Piece(String text, boolean marked) {}

  static Excerpt of(String text, SearchQuery query) {
    String folded = SearchQuery.fold(text);
    BitSet marks = marks(folded, query);
    int focus = focus(folded, query);
    int start = text.length() <= LENGTH ? 0 : text.lastIndexOf(' ', focus - LEAD) + 1;
    int space = text.indexOf(' ', Math.max(focus, start + LENGTH));
    int end = space < 0 ? text.length() : space;
    List<Piece> pieces = new ArrayList<>();
    if (start > 0) {
      pieces.add(new Piece("… ", false));
    }
    for (int at = start; at < end; ) {
      int change = marks.get(at) ? marks.nextClearBit(at) : marks.nextSetBit(at);
      int next = change < 0 ? end : Math.min(change, end);
      pieces.add(new Piece(text.substring(at, next), marks.get(at)));
      at = next;
    }
    if (end < text.length()) {
      pieces.add(new Piece(" …", false));
    }
    return new Excerpt(pieces);
  }

  /** The whole query if it is there, and otherwise the term that is there least often. */
  private static int focus(String folded, SearchQuery query) {
    List<Integer> whole = SearchQuery.places(query.phrase(), folded);
    if (!whole.isEmpty()) {
      return whole.get(0);
    }
    return query.terms().stream()
        .map(term -> SearchQuery.places(term, folded))
        .filter(places -> !places.isEmpty())
        .min(Comparator.comparingInt(List::size))
        .map(places -> places.get(0))
        .orElse(0);
  }

  private static BitSet marks(String folded, SearchQuery query) {
    BitSet marks = new BitSet();
    for (String term : query.terms()) {
      for (int at : SearchQuery.places(term, folded)) {
        int end = at + term.length();
        while (SearchQuery.insideWord(folded, end)) {
          end++;
        }
        marks.set(at, end);
      }
    }
    return marks;
  }
}
