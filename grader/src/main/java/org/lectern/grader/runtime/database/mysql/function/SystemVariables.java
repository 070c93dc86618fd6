package org.lectern.grader.runtime.database.mysql.function;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.Values;
import org.lectern.grader.text.Spelling;

/** The server's settings that scripts and dump files read and set. */
public final class SystemVariables {

  private static final Set<String> SWITCHES =
      Set.of(
          "autocommit",
          "foreign_key_checks",
          "unique_checks",
          "sql_notes",
          "sql_safe_updates",
          "sql_log_bin",
          "log_bin_trust_function_creators",
          "sql_warnings");
  private static final Set<String> READ_ONLY =
      Set.of(
          "version",
          "version_comment",
          "lower_case_table_names",
          "innodb_ft_min_token_size",
          "ft_min_word_len",
          "in_transaction");

  /** Changing one of these would change results in ways that are not modelled. */
  private static final Set<String> FIXED =
      Set.of(
          "tx_read_only",
          "transaction_read_only",
          "div_precision_increment",
          "default_week_format");

  private static final Map<String, Object> DEFAULTS = Map.copyOf(defaults());

  private static final Map<String, Object> MYSQL_DEFAULTS = Map.copyOf(mySqlDefaults());

  private final ServerVariant variant;
  private final Map<String, Object> defaults;
  private final Map<String, Object> changed = new HashMap<>();
  private boolean loading;

  public SystemVariables(ServerVariant variant) {
    this.variant = variant;
    this.defaults = variant.has(ServerDifference.MYSQL_VARIABLES) ? MYSQL_DEFAULTS : DEFAULTS;
  }

  private static Map<String, Object> mySqlDefaults() {
    Map<String, Object> all = defaults();
    all.replaceAll(
        (name, value) -> name.startsWith("collation_") ? Collation.OF_CONSTANTS.name() : value);
    all.keySet().removeAll(Set.of("in_transaction", "note_verbosity"));
    all.put("transaction_isolation", all.remove("tx_isolation"));
    all.put("transaction_read_only", all.remove("tx_read_only"));
    all.put("version", "8.4.0-Lectern");
    all.put("group_concat_max_len", 1024L);
    all.put("restrict_fk_on_non_standard_key", 1L);
    all.put("max_allowed_packet", 67_108_864L);
    all.put("sql_mode", SqlModes.defaultOf(ServerVariant.MYSQL));
    return all;
  }

  private static Map<String, Object> defaults() {
    Map<String, Object> all = new TreeMap<>();
    SWITCHES.forEach(name -> all.put(name, 1L));
    for (String name :
        List.of("sql_safe_updates", "sql_warnings", "in_transaction", "default_week_format")) {
      all.put(name, 0L);
    }
    for (String part : List.of("client", "connection", "database", "results", "server")) {
      all.put("character_set_" + part, "utf8mb4");
    }
    for (String part : List.of("connection", "database", "server")) {
      all.put("collation_" + part, Collation.DEFAULT.name());
    }
    all.put("version", "10.11.0-Lectern");
    all.put("version_comment", "Lectern");
    all.put("lower_case_table_names", 1L);
    all.put("auto_increment_increment", 1L);
    all.put("auto_increment_offset", 1L);
    all.put("div_precision_increment", 4L);
    all.put("innodb_ft_min_token_size", 3L);
    all.put("ft_min_word_len", 4L);
    all.put("group_concat_max_len", 1_048_576L);
    all.put("max_allowed_packet", 16_777_216L);
    all.put("default_storage_engine", "InnoDB");
    all.put("lc_time_names", "en_US");
    all.put("max_sp_recursion_depth", 0L);
    all.put("cte_max_recursion_depth", 1000L);
    all.put("log_bin_trust_function_creators", 0L);
    all.put("event_scheduler", "OFF");
    all.put("note_verbosity", "basic,explain");
    all.put("time_zone", "SYSTEM");
    all.put("tx_isolation", "REPEATABLE-READ");
    all.put("tx_read_only", 0L);
    all.put("gtid_purged", "");
    all.put("sql_mode", SqlModes.defaultOf(ServerVariant.MARIADB));
    return all;
  }

  public Object get(String typed) {
    String name = defaults.containsKey(typed) ? typed : known(typed);
    Object value = changed.getOrDefault(name, defaults.get(name));
    return value == null ? TuningVariables.initial(name) : value;
  }

  public boolean isOn(String name) {
    return get(name).equals(Values.TRUE);
  }

  /** While a sample loads, the settings of the server that it came from are no obstacle. */
  public void setLoading(boolean on) {
    loading = on;
  }

  /** Whether a function may leave unsaid what it does. */
  public boolean trustsFunctions() {
    return loading || isOn("log_bin_trust_function_creators");
  }

  public boolean hasMode(String mode) {
    return get("sql_mode").toString().contains(mode);
  }

  public void setInTransaction(boolean open) {
    changed.put("in_transaction", Values.of(open));
  }

  public void reset(String name) {
    changed.remove(known(name));
  }

  /** What only SET GLOBAL can change outlives a connection. */
  void resetAll() {
    changed.keySet().retainAll(Set.of("log_bin_trust_function_creators", "event_scheduler"));
  }

  void copyFrom(SystemVariables other) {
    changed.putAll(other.changed);
  }

  public void set(String typed, @Nullable String text) {
    String name = known(typed);
    if (READ_ONLY.contains(name)) {
      throw SqlError.invalid(1238, "The variable '" + name + "' can only be read.");
    }
    Object value = read(name, String.valueOf(text));
    if (FIXED.contains(name) && !value.toString().equalsIgnoreCase(get(name).toString())) {
      throw SqlError.unsupported("a change of " + name);
    }
    changed.put(name, value);
  }

  /** Whether the session's time zone is UTC, the zone in which TIMESTAMP values are stored. */
  public boolean isUtc() {
    Object zone = changed.get("time_zone");
    return zone == null || zone.toString().matches("(?i)SYSTEM|UTC|[-+]0?0:00");
  }

  /** The microseconds by which the session's time zone is ahead of UTC. */
  long zoneOffset() {
    Long offset = isUtc() ? Long.valueOf(0) : TimeFunctions.offset(get("time_zone").toString());
    if (offset == null) {
      throw SqlError.unsupported(
          "the clock in the time_zone " + Values.quoted(get("time_zone").toString()));
    }
    return offset;
  }

  /** Every variable with its value as SHOW VARIABLES prints it, in order of name. */
  public Map<String, String> all() {
    Map<String, String> all = new TreeMap<>();
    for (String name : defaults.keySet()) {
      all.put(name, SWITCHES.contains(name) ? (isOn(name) ? "ON" : "OFF") : get(name).toString());
    }
    return all;
  }

  private Object read(String name, String text) {
    String capitals = text.toUpperCase(Locale.ROOT);
    if (name.equals("sql_mode")) {
      boolean lacksMode = loading && variant.has(ServerDifference.NO_MARIADB_EXTENSIONS);
      return SqlModes.read(
          lacksMode
              ? capitals.replaceAll("NO_AUTO_CREATE_USER,|,?NO_AUTO_CREATE_USER", "")
              : capitals,
          variant);
    }
    if (!defaults.containsKey(name)) {
      return TuningVariables.value(text);
    }
    if (!(defaults.get(name) instanceof Long)) {
      return text;
    }
    if (capitals.matches("ON|TRUE|OFF|FALSE")) {
      return Values.of(capitals.matches("ON|TRUE"));
    }
    if (!text.matches(SWITCHES.contains(name) ? "[01]" : "\\d{1,18}")) {
      throw SqlError.invalid(
          1231, "The variable '" + name + "' cannot be " + Values.quoted(text) + ".");
    }
    return Long.parseLong(text);
  }

  private String known(String typed) {
    String name =
        variant.has(ServerDifference.MYSQL_VARIABLES)
            ? typed
            : typed
                .replaceFirst("^transaction_", "tx_")
                .replaceFirst("^storage_", "default_storage_");
    if (!defaults.containsKey(name) && !TuningVariables.has(name)) {
      throw SqlError.invalid(
          1193,
          "Lectern has no system variable '%s'. Your own variables start with one @, as in @%s.%s"
              .formatted(typed, typed, Spelling.suggestion(typed, defaults.keySet())));
    }
    return name;
  }
}
