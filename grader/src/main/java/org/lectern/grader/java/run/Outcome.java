package org.lectern.grader.java.run;

import org.jspecify.annotations.Nullable;

/**
 * How one run ended.
 *
 * @param mishap what ended it early, if anything did
 * @param overflowed whether the solution's arithmetic wrapped around
 */
public record Outcome(
    @Nullable Object value,
    String printed,
    @Nullable Mishap mishap,
    long steps,
    boolean overflowed) {}
