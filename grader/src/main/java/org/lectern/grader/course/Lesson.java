package org.lectern.grader.course;

import java.nio.file.Path;
import java.util.List;

/** One page of the course. Its id is in its front matter, so it survives a move or a new title. */
public record Lesson(String id, String title, Path file, List<Block> blocks) {
  /** The blocks of one type, in order. */
  public <T extends Block> List<T> blocks(Class<T> type) {
    return blocks.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
