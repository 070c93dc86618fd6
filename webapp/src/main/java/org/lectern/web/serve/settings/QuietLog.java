package org.lectern.web.serve.settings;

import java.util.logging.Level;
import java.util.logging.Logger;

/** Hides the libraries' routine log messages, unless the operator has set up logging. */
public final class QuietLog {
  /** It warns of a Derby later than 10.15, and of each migration step that changes no row. */
  private static final Logger FLYWAY = Logger.getLogger("org.flywaydb");

  /** It writes a stack trace for each connection that an outage breaks. Lectern writes a line. */
  private static final Logger POOL = Logger.getLogger("com.zaxxer.hikari");

  private static final Logger BROKER_CLIENT = Logger.getLogger("com.rabbitmq.client");

  private QuietLog() {}

  public static void install() {
    if (System.getProperty("java.util.logging.config.file") == null) {
      System.getProperties()
          .putIfAbsent("java.util.logging.SimpleFormatter.format", "%1$tF %1$tT %4$s %5$s%6$s%n");
      Logger.getLogger("").setLevel(Level.WARNING);
      FLYWAY.setLevel(Level.SEVERE);
      POOL.setLevel(Level.SEVERE);
      BROKER_CLIENT.setLevel(Level.OFF);
    }
  }
}
