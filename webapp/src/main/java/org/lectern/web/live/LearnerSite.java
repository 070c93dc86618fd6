package org.lectern.web.live;

import java.util.List;
import org.lectern.grader.http.CookieJar;

/**
 * One learner's database, sessions and visitors. Their turn in the queue keeps it to one thread.
 */
final class LearnerSite {
  private final List<CookieJar> jars =
      List.of(new CookieJar(System::currentTimeMillis), new CookieJar(System::currentTimeMillis));
  private String state = "";

  /** The jar of visitor 1 or 2. */
  CookieJar jar(int visitor) {
    return jars.get(visitor - 1);
  }

  String state() {
    return state;
  }

  void moveTo(String next) {
    state = next;
  }

  /** In characters. */
  int size() {
    return state.length() + jars.stream().mapToInt(CookieJar::size).sum();
  }
}
