package org.lectern.grader.runtime.database.derby.sandbox;

import java.lang.reflect.Field;
import java.sql.Date;
import java.sql.Time;
import java.sql.Timestamp;
import org.apache.derby.impl.sql.execute.BaseActivation;
import org.apache.derby.impl.sql.execute.CurrentDatetime;

/** Gives a statement its database's time in place of the machine's. */
final class StatementClock extends CurrentDatetime {
  private final PrivateDatabase database;

  private StatementClock(PrivateDatabase database) {
    this.database = database;
  }

  /** A compiled statement has a field for its clock, if it reads the time. */
  static void install(BaseActivation statement) {
    for (Field field : statement.getClass().getDeclaredFields()) {
      if (field.getType() == CurrentDatetime.class) {
        PrivateDatabase database =
            StatementGuard.database(statement.getLanguageConnectionContext());
        DerbyInternals.set(statement, field.getName(), new StatementClock(database));
      }
    }
  }

  @Override
  public Date getCurrentDate() {
    return Date.valueOf(database.now().toLocalDate());
  }

  @Override
  public Time getCurrentTime() {
    return Time.valueOf(database.now().toLocalTime());
  }

  @Override
  public Timestamp getCurrentTimestamp() {
    return Timestamp.valueOf(database.now());
  }
}
