package org.lectern.grader.runtime.jvm.run;

import org.jspecify.annotations.Nullable;

/**
 * How one run ended.
 *
 * @param failure what ended it early, if anything did
 * @param overflowed whether the solution's arithmetic wrapped around
 */
public record RunOutcome(
    @Nullable Object value,
    String printed,
    @Nullable RunFailure failure,
    long steps,
    boolean overflowed) {}
