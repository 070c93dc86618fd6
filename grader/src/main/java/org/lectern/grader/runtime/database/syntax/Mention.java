package org.lectern.grader.runtime.database.syntax;

/**
 * A word that shows the use of a construct which has no node of its own in this tree.
 *
 * @param construct as an exercise names it, such as "outer join" or "count()"
 */
public record Mention(Span span, String construct) implements Node {}
