package org.lectern.grader.runtime.database.mysql.function;

import java.nio.ByteBuffer;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Numbers;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** The functions that return facts about the session, and the current time. */
final class SessionFunctions {
  private SessionFunctions() {}

  static void addTo(FunctionLibrary library) {
    reading(library, "DATABASE SCHEMA", Type.varchar(64), SessionEnvironment::database);
    reading(library, "ROW_COUNT", Type.BIGINT, SessionEnvironment::rowCount);
    reading(library, "FOUND_ROWS", Type.BIGINT, SessionEnvironment::foundRows);
    reading(library, "UUID", Type.varchar(36), SessionFunctions::uuid);
    library.add("USER CURRENT_USER SESSION_USER SYSTEM_USER", "", Type.TEXT, v -> "root@localhost");
    reading(library, "VERSION", Type.TEXT, session -> session.system().get("version"));
    library.add("CONNECTION_ID", "", Type.INT, v -> 1L);
    library.special("LAST_INSERT_ID", 0, 1, SessionFunctions::lastInsertId);
    clock(
        library,
        "CURDATE CURRENT_DATE",
        "CURTIME CURRENT_TIME",
        "NOW CURRENT_TIMESTAMP LOCALTIME LOCALTIMESTAMP SYSDATE",
        SessionEnvironment::now);
    clock(library, "UTC_DATE", "UTC_TIME", "UTC_TIMESTAMP", SessionEnvironment::utcNow);
    library.special("CHARSET", 1, 1, a -> ofCollation(a, Collation::charset));
    library.special("COLLATION", 1, 1, a -> ofCollation(a, Collation::name));
  }

  private static void clock(
      FunctionLibrary library,
      String date,
      String time,
      String moment,
      Function<SessionEnvironment, DateTime> now) {
    reading(library, date, Type.DATE, session -> now.apply(session).at(0));
    library.special(
        time,
        0,
        1,
        a ->
            Scalar.varying(
                Type.time(scale(a)), row -> now.apply(a.environment()).time().truncated(0)));
    library.special(
        moment,
        0,
        1,
        a ->
            Scalar.varying(
                Type.dateTime(scale(a)), row -> now.apply(a.environment()).truncated(0)));
  }

  private static void reading(
      FunctionLibrary library,
      String names,
      Type type,
      Function<SessionEnvironment, @Nullable Object> read) {
    library.special(names, 0, 0, a -> Scalar.varying(type, row -> read.apply(a.environment())));
  }

  private static int scale(CompiledArguments arguments) {
    long scale = arguments.constant(0, 0);
    if (scale < 0 || scale > 6) {
      throw SqlError.invalid(1426, "Seconds can have from 0 to 6 decimals.");
    }
    return (int) scale;
  }

  private static String uuid(SessionEnvironment environment) {
    return UUID.nameUUIDFromBytes(ByteBuffer.allocate(8).putDouble(environment.random()).array())
        .toString();
  }

  private static Scalar lastInsertId(CompiledArguments arguments) {
    SessionEnvironment environment = arguments.environment();
    if (arguments.count() == 0) {
      return Scalar.varying(Type.UNSIGNED, row -> Numbers.unsigned(environment.lastInsertId()));
    }
    Scalar id = arguments.converted(0, 'u');
    return Scalar.varying(
        Type.UNSIGNED,
        row -> {
          Long value = (Long) id.evaluate(row);
          environment.setLastInsertId(value == null ? 0 : value);
          return value == null ? null : Numbers.unsigned(value);
        });
  }

  private static Scalar ofCollation(CompiledArguments arguments, Function<Collation, String> name) {
    Type type = arguments.type(0);
    return Scalar.of(
        type.family() == TypeFamily.TEXT ? name.apply(type.collation()) : "binary",
        Type.varchar(64));
  }
}
