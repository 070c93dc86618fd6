package org.lectern.grader.runtime;

import org.lectern.grader.verdict.Position;

/** A place in running code, with words such as {@code in the loop at line 3}. */
public record CodeLocation(String words, Position position) {}
