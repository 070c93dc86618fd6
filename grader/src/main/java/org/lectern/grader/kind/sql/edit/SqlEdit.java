package org.lectern.grader.kind.sql.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Span;

/** Replaces a part of a script's text. */
public record SqlEdit(Span place, String replacement) {
  public static SqlEdit insert(Span at, int offset, String text) {
    return new SqlEdit(new Span(at.source(), offset, offset), text);
  }

  /** Replaces the first match of a pattern between two nodes, if there is one. */
  static Optional<SqlEdit> replaceBetween(Node left, Node right, String pattern, String text) {
    Span gap = new Span(left.span().source(), left.span().end(), right.span().start());
    return replace(gap, pattern, text);
  }

  /** Replaces the first match of a pattern, if there is one. */
  static Optional<SqlEdit> replace(Span within, String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(within.source());
    return within.start() <= within.end() && matcher.region(within.start(), within.end()).find()
        ? Optional.of(new SqlEdit(new Span(within.source(), matcher.start(), matcher.end()), text))
        : Optional.empty();
  }

  /** The whole script after changes that do not overlap. */
  public static String apply(List<SqlEdit> edits) {
    StringBuilder text = new StringBuilder(edits.get(0).place.source());
    edits.stream()
        .sorted(Comparator.comparingInt((SqlEdit edit) -> edit.place.start()).reversed())
        .forEach(edit -> text.replace(edit.place.start(), edit.place.end(), edit.replacement));
    return text.toString();
  }
}
