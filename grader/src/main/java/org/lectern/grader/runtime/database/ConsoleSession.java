package org.lectern.grader.runtime.database;

import java.util.Iterator;
import org.lectern.grader.runtime.database.syntax.Statement;

/** A session that can be saved as text, with its open transaction, and opened in another worker. */
public interface ConsoleSession extends AutoCloseable {
  /** For reading only: {@link #save} would miss a statement that is run on it directly. */
  SqlSession session();

  /** Parses a typed entry. A delimiter that it sets stays for the next entries. */
  default Iterator<Statement> read(String entry) {
    return session().engine().dialect().statements(entry);
  }

  /** What ends a statement, after the entries that were read so far. */
  default String delimiter() {
    return ";";
  }

  /** Runs a statement at the real time of day. */
  StatementResult execute(Statement statement);

  /** Whether a statement leaves the session as it is, so that it is safe to run again. */
  boolean onlyReads(Statement statement);

  boolean holdsTransactionOrLock();

  /** Tells the learner what to do about {@link #holdsTransactionOrLock}. */
  String howToRelease();

  /** Does some work as another connection would. Only its data and its database carry over. */
  void inOwnConnection(Runnable work);

  /**
   * The text is stored, so every later release must be able to open it. Throws a SqlError if it
   * cannot keep all.
   */
  String save();

  /** How many statements must run again when the state that was last saved is opened. */
  int statementsToReplay();

  /** A script that makes the databases again on a real server. */
  String export();

  @Override
  default void close() {
    session().close();
  }
}
