package org.lectern.grader.course;

import org.jspecify.annotations.Nullable;

/**
 * Code that the reader can change and run.
 *
 * @param id the lesson's id and a number; nothing is stored under it, so it need not be stable
 * @param setting the kind and database to run in, as an exercise with no solution
 * @param printedOutput the output that the lesson shows beneath it
 * @param fails whether it is meant to end in an error
 * @param varies why its result depends on where or when it runs, if it does
 */
public record Example(
    String id,
    FileLocation place,
    Exercise setting,
    String code,
    @Nullable String printedOutput,
    boolean fails,
    @Nullable String varies)
    implements Block {}
