package org.lectern.web.store.classes;

import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.scoring.ClassTime;

/**
 * A class of learners. The name {@code Class} is taken in Java.
 *
 * @param joinCode null while joining is closed
 */
public record Classroom(long id, String name, ZoneId zone, @Nullable String joinCode) {
  public String path() {
    return "/classes/" + id;
  }

  public String showExactly(Instant moment) {
    return ClassTime.showExactly(moment, zone);
  }

  public String show(Instant moment) {
    return ClassTime.show(moment, zone);
  }
}
