package org.lectern.web.store.classes;

import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.scoring.ClassTime;

/**
 * A class of learners. The name {@code Class} is taken in Java.
 *
 * @param joinCode null while joining is closed
 * @param section the only section that the visitor may see, or empty for the whole class
 */
public record Classroom(
    long id, String name, ZoneId zone, @Nullable String joinCode, String section) {
  /** The class as an assistant of one section sees it. */
  Classroom narrowedTo(String only) {
    return new Classroom(id, name, zone, joinCode, only);
  }

  /** Whether this is a learner whom the visitor may see. */
  public boolean includes(Member member) {
    return member.seat() == Member.Seat.LEARNER
        && (section.isEmpty() || section.equalsIgnoreCase(member.section()));
  }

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
