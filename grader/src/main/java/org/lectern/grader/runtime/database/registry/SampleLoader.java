package org.lectern.grader.runtime.database.registry;

import java.util.Locale;
import java.util.Map;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;

/**
 * Runs a sample's scripts. Lectern makes a database for them, but a dump may name one of its own,
 * which then takes its place.
 */
final class SampleLoader {
  private final SqlSession session;
  private final String given;

  SampleLoader(SqlSession session, String given) {
    this.session = session;
    this.given = given;
  }

  void run(Statement statement) {
    if (statement instanceof Definition.CreateDatabase create
        && create.name().equalsIgnoreCase(given)
        && isUnused()) {
      dropGiven();
      session.execute(create);
      session.use(given.toLowerCase(Locale.ROOT));
      return;
    }
    // A dump of one database's tables says USE, but leaves CREATE DATABASE to the person who loads
    // it.
    if (statement instanceof Command.Use use
        && session.catalog().relations().isEmpty()
        && session.catalog().database(use.database()).isEmpty()) {
      session.execute(new Definition.CreateDatabase(Span.NONE, use.database(), false, Map.of()));
    }
    session.load(statement);
  }

  /** Leaves the session in the database that has the tables. */
  void finish() {
    session.reconnect();
    if (isUnused() && !session.catalog().relations().isEmpty()) {
      dropGiven();
      if (session.database() == null) {
        session.use(session.catalog().relations().get(0).database());
      }
    }
  }

  private boolean isUnused() {
    return session.catalog().database(given).isPresent()
        && session.catalog().relations(given).isEmpty();
  }

  private void dropGiven() {
    session.execute(new Definition.DropDatabase(Span.NONE, given, false));
  }
}
