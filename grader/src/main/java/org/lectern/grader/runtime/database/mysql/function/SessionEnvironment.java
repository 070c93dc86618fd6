package org.lectern.grader.runtime.database.mysql.function;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Temporals;
import org.lectern.grader.runtime.database.value.Time;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** The session's variables, clock and warnings, which compiled expressions read at each run. */
public final class SessionEnvironment implements WarningListener {
  /** What NOW() is unless it is set, so that a verdict never changes. */
  public static final DateTime NOW = Temporals.TODAY.at(12 * Time.HOUR);

  private static final int MOST_WARNINGS = 64;
  private static final int DIVISION_BY_ZERO = 1365;

  /**
   * A line of SHOW WARNINGS, with the items of a SIGNAL. Saved consoles hold these names, so they
   * must stay.
   */
  public record Warning(
      String level, int number, String message, @Nullable Map<String, String> items) {
    public Warning(String level, int number, String message) {
      this(level, number, message, null);
    }

    public static Warning of(SqlError error) {
      return new Warning(
          "Error",
          error.number(),
          error.sentence(),
          error.items().isEmpty() ? null : error.items());
    }

    public String sqlState() {
      return items == null
          ? SqlError.invalid(number, message).sqlState()
          : requireNonNull(items.get(SqlError.STATE));
    }
  }

  private final Map<String, Scalar> variables = new HashMap<>();
  private final ServerVariant variant;
  private final SystemVariables system;
  private final List<Warning> warnings = new ArrayList<>();
  private final Map<Object, RandomSequence> seeded = new WeakHashMap<>();
  private RandomSequence random = new RandomSequence(0);
  private @Nullable String database;
  private long lastInsertId;
  private long rowCount;
  private long foundRows;
  private boolean strict;
  private DateTime now = NOW;

  public SessionEnvironment(ServerVariant variant) {
    this.variant = variant;
    this.system = new SystemVariables(variant);
  }

  public ServerVariant variant() {
    return variant;
  }

  public boolean has(ServerDifference difference) {
    return variant.has(difference);
  }

  /** The type of a function's double, which MariaDB prints with this many decimals. */
  public Type real(int scale) {
    return has(ServerDifference.NO_ADDED_DECIMALS) ? Type.DOUBLE : Arithmetic.real(scale);
  }

  /** An independent copy. */
  public SessionEnvironment copy() {
    SessionEnvironment copy = new SessionEnvironment(variant);
    copy.variables.putAll(variables);
    copy.system.copyFrom(system);
    copy.database = database;
    copy.lastInsertId = lastInsertId;
    copy.rowCount = rowCount;
    copy.foundRows = foundRows;
    copy.now = now;
    return copy;
  }

  /** Forgets all that statements have set, except the current database, and restarts RAND(). */
  public void reset() {
    variables.clear();
    seeded.clear();
    warnings.clear();
    random = new RandomSequence(0);
    system.resetAll();
    lastInsertId = 0;
    rowCount = 0;
    foundRows = 0;
  }

  @Override
  public void warn(int number, String message) {
    if (number == DIVISION_BY_ZERO && !system.hasMode("ERROR_FOR_DIVISION_BY_ZERO")) {
      return;
    }
    if (strict) {
      throw SqlError.invalid(number, message);
    }
    record(new Warning("Warning", variant.errorNumber(number), message));
  }

  /** Keeps a line for SHOW WARNINGS, even in a strict write. */
  public void record(Warning warning) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(warning);
    }
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  public void clearWarnings() {
    warnings.clear();
  }

  public boolean isStrict() {
    return strict;
  }

  /** While this is on, which is during a write without IGNORE, a warning is an error. */
  public void setStrict(boolean on) {
    strict = on;
  }

  /** A user variable, as a constant of the type that it was given. */
  public Scalar variable(String name) {
    return variables.getOrDefault(name.toLowerCase(Locale.ROOT), Scalar.NULL);
  }

  public Map<String, Scalar> variables() {
    return Map.copyOf(variables);
  }

  public void setVariable(String name, @Nullable Object value, Type type) {
    Type kept = variableType(type);
    if (value instanceof BigDecimal decimal && type.family() == TypeFamily.DECIMAL) {
      kept = Type.decimal(65, Math.max(type.scale(), decimal.scale()));
    }
    variables.put(
        name.toLowerCase(Locale.ROOT), Scalar.of(Values.convert(value, type, kept), kept));
  }

  /** Reads a variable in the type that it has now. One that was never set is a text. */
  Scalar reader(String name) {
    Type known = variable(name).type();
    Type type = known.base() == DataType.NULL ? Type.TEXT : known;
    return Scalar.varying(
        type,
        row -> {
          Scalar variable = variable(name);
          return Values.convert(variable.value(), variable.type(), type);
        });
  }

  /** Sets a variable. The rest of the statement reads it in this type, unless it has one. */
  Scalar writer(String name, Scalar source) {
    Type type = variableType(source.type());
    if (variable(name).value() == null) {
      setVariable(name, null, type);
    }
    return Scalar.varying(
        type,
        row -> {
          Object value = source.evaluate(row);
          setVariable(name, value, source.type());
          return Values.convert(value, source.type(), type);
        });
  }

  /** A user variable keeps only the family of its type, and holds a date or time as text. */
  private static Type variableType(Type type) {
    return switch (type.family()) {
      case INTEGER -> Type.BIGINT.withUnsigned(type.unsigned());
      case DOUBLE -> Type.DOUBLE;
      case BYTES -> Type.BYTES;
      case DECIMAL, NULL -> type.withUnsigned(false);
      case TEXT, DATE_TIME, TIME -> Type.TEXT;
    };
  }

  /** The time in the session's time zone. */
  public DateTime now() {
    return system.isUtc()
        ? now
        : requireNonNull(DateTime.ofEpochMicros(now.epochMicros() + system.zoneOffset()));
  }

  public DateTime utcNow() {
    return now;
  }

  public void setNow(DateTime moment) {
    now = moment;
  }

  public SystemVariables system() {
    return system;
  }

  /** The next number of one call of RAND(seed), each of which has a sequence of its own. */
  double random(Object call, long seed) {
    return seeded.computeIfAbsent(call, key -> new RandomSequence(seed)).next();
  }

  public void seedRandom(long seed) {
    random = new RandomSequence(seed);
  }

  double random() {
    return random.next();
  }

  public @Nullable String database() {
    return database;
  }

  public void setDatabase(@Nullable String name) {
    database = name;
  }

  public long lastInsertId() {
    return lastInsertId;
  }

  public void setLastInsertId(long id) {
    lastInsertId = id;
  }

  public long rowCount() {
    return rowCount;
  }

  /** The rows that the last statement changed, or -1 after one that returned rows. */
  public void setRowCount(long count) {
    rowCount = count;
  }

  public long foundRows() {
    return foundRows;
  }

  public void setFoundRows(long count) {
    foundRows = count;
  }
}
