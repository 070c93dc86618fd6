package org.lectern.grader.runtime.container;

import jakarta.servlet.ServletContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A site's sessions, and the clock by which they time out. */
final class SiteSessions {
  static final String COOKIE = "JSESSIONID";

  private final List<SiteSession> all = new ArrayList<>();
  private final ServletContext context;
  private final Random random;
  private long now = System.currentTimeMillis();

  SiteSessions(ServletContext context, long seed) {
    this.context = context;
    this.random = new Random(seed);
  }

  /** Only {@link #pass} moves the clock, so that a busy machine gives the same verdict. */
  long now() {
    return now;
  }

  void pass(Duration time) {
    now += time.toMillis();
  }

  List<SiteSession> live() {
    all.removeIf(session -> session.isOver(now));
    return all;
  }

  @Nullable SiteSession find(@Nullable String id) {
    return live().stream().filter(session -> session.getId().equals(id)).findFirst().orElse(null);
  }

  SiteSession open(String id, long created) {
    SiteSession session = new SiteSession(id, created, context);
    all.add(session);
    return session;
  }

  String newId() {
    byte[] bytes = new byte[16];
    random.nextBytes(bytes);
    return HexFormat.of().withUpperCase().formatHex(bytes);
  }
}
