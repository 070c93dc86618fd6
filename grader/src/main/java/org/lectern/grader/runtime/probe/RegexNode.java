package org.lectern.grader.runtime.probe;

import java.util.List;

/** A part of a regular expression. Offsets are into the expression's text. */
sealed interface RegexNode {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** One character: a literal, an escape, a dot or a class in brackets. */
  record Single(String source, int start) implements RegexNode {}

  /** An anchor, a boundary, a flag or a back reference. It is taken to match no text. */
  record Mark(String source, int start) implements RegexNode {}

  record Sequence(List<RegexNode> parts) implements RegexNode {}

  record Choice(List<RegexNode> options) implements RegexNode {}

  /** A lookahead or lookbehind that must not match. */
  record Excluded(RegexNode body) implements RegexNode {}

  /** The offsets are those of the quantifier. */
  record Repeat(RegexNode body, int min, int max, int start, int end) implements RegexNode {}
}
