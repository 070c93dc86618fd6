package org.lectern.grader.course;

import java.nio.file.Path;

/** Where an author wrote something. Line 0 stands for the whole file. */
public record FileLocation(Path file, int line) {
  @Override
  public String toString() {
    return line == 0 ? file.toString() : file + ":" + line;
  }
}
