package org.lectern.grader.author.create;

import java.util.function.Consumer;
import org.lectern.grader.author.create.ImportedQuestion.NotImportable;

/** A question that has been found in a file at {@code line}, and not yet read. */
record WrittenQuestion(int line, Reading reading) {
  /** Reads the question. {@code lost} is told of each detail that cannot be imported. */
  interface Reading {
    ImportedQuestion read(Consumer<String> lost) throws NotImportable;
  }
}
