package org.lectern.web.serve.settings;

import java.util.logging.Level;
import java.util.logging.Logger;

/** Hides the libraries' routine log messages, unless the operator has set up logging. */
public final class QuietLog {
  /** It warns that it was verified only up to Derby 10.15. Our tests run it on this release. */
  private static final Logger FLYWAY_VERSIONS =
      Logger.getLogger("org.flywaydb.core.internal.database.base.Database");

  /** On Derby it warns of each migration step that changes no row, as all do in a new store. */
  private static final Logger FLYWAY_STATEMENTS =
      Logger.getLogger("org.flywaydb.core.internal.sqlscript.DefaultSqlScriptExecutor");

  /** It writes a stack trace for each connection that an outage breaks. Lectern writes a line. */
  private static final Logger POOL = Logger.getLogger("com.zaxxer.hikari");

  private static final Logger BROKER_CLIENT = Logger.getLogger("com.rabbitmq.client");

  private QuietLog() {}

  public static void install() {
    if (System.getProperty("java.util.logging.config.file") == null) {
      System.getProperties()
          .putIfAbsent("java.util.logging.SimpleFormatter.format", "%1$tF %1$tT %4$s %5$s%6$s%n");
      Logger.getLogger("").setLevel(Level.WARNING);
      FLYWAY_VERSIONS.setLevel(Level.SEVERE);
      FLYWAY_STATEMENTS.setLevel(Level.SEVERE);
      POOL.setLevel(Level.SEVERE);
      BROKER_CLIENT.setLevel(Level.OFF);
    }
  }
}
