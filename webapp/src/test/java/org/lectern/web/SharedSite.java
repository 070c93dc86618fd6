package org.lectern.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.lectern.web.grading.GradingLimits;
import org.lectern.web.serve.EmbeddedTomcat;
import org.lectern.web.serve.Site;

/** The test course on embedded Tomcat, under a context path. One serves all tests in this JVM. */
public final class SharedSite {
  public static final GradingLimits LIMITS = new GradingLimits(20, 2, 100, Duration.ofMinutes(2));
  public static final Site SITE;
  public static final URI ADDRESS;

  static {
    try {
      SITE =
          Site.open(
              TestCourse.open(),
              TestStore.in(
                  Files.createTempDirectory(Files.createDirectories(Path.of("target")), "data")),
              LIMITS,
              null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    EmbeddedTomcat server = new EmbeddedTomcat("127.0.0.1", 0);
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    server.serve(SITE, Path.of("src/main/webapp"), "/learn");
    ADDRESS = server.address();
    try {
      SITE.warming().join();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private SharedSite() {}
}
