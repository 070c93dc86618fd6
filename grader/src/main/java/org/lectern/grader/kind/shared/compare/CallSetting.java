package org.lectern.grader.kind.shared.compare;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.jdbc.DatabaseState;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;

/**
 * The database that a compared call meets.
 *
 * @param state null for the sample
 * @param busy whether another visitor makes the same INSERT at the same moment
 */
record CallSetting(@Nullable DatabaseState state, boolean busy) {
  static final CallSetting SAMPLE = new CallSetting(null, false);
  static final CallSetting BUSY = new CallSetting(null, true);

  void arrange() {
    JdbcServer.reset(state);
    if (busy) {
      JdbcServer.repeatNextInsert();
    }
  }

  /** The lines that go before the call in a counterexample. */
  String source() {
    if (state != null) {
      return "db.createStatement().executeUpdate(" + JavaLiterals.of(state.change()) + ");\n";
    }
    return busy ? "// Straight after your INSERT, another visitor sends the same one.\n" : "";
  }
}
