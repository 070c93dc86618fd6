package org.lectern.web.learn.tryit;

import java.util.Objects;
import org.lectern.grader.course.Exercise;

/** Where trying a page begins. */
public final class TryItStart {
  private TryItStart() {}

  /** The first address to ask for, or nothing if the exercise or example makes no page. */
  public static String of(Exercise exercise) {
    String address = Objects.requireNonNullElse(exercise.option("servlet"), "/");
    boolean live = exercise.kind().equals("jsp") || exercise.option("servlet") != null;
    return live
        ? Objects.requireNonNullElse(exercise.option("start"), address.replace("*", ""))
        : "";
  }
}
