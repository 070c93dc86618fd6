package org.lectern.grader.runtime.database.syntax;

/** A part of the source text, from {@code start} up to but not including {@code end}. */
public record Span(String source, int start, int end) {
  /** The span of a node that was built by code, not parsed. */
  public static final Span NONE = new Span("", 0, 0);

  public String text() {
    return source.substring(start, end);
  }

  /** The line on which the span starts, counting from 1. */
  public int line() {
    int line = 1;
    for (int i = source.indexOf('\n'); i >= 0 && i < start; i = source.indexOf('\n', i + 1)) {
      line++;
    }
    return line;
  }

  /** The column at which the span starts, counting characters from 1. */
  public int column() {
    return source.codePointCount(source.lastIndexOf('\n', start - 1) + 1, start) + 1;
  }

  @Override
  public String toString() {
    return text();
  }
}
