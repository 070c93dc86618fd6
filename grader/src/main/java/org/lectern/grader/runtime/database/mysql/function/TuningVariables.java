package org.lectern.grader.runtime.database.mysql.function;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The server's settings for speed, memory and logs. Scripts set them, but no result depends on
 * them.
 */
final class TuningVariables {
  private static final Pattern FAMILIES =
      Pattern.compile(
          "(innodb|myisam|aria|rocksdb|wsrep|optimizer|binlog|query_cache|net|thread|table|log|max|gtid)_\\w+|\\w+_(buffer_size|timeout|log|log_file)");

  /** The usual ones, with the values that they start with. */
  private static final Map<String, String> KNOWN =
      Arrays.stream(
              """
              big_tables=0 bulk_insert_buffer_size=8388608 character_set_filesystem=binary character_set_system=utf8mb3 \
              completion_type=NO_CHAIN default_tmp_storage_engine=InnoDB event_scheduler=ON explicit_defaults_for_timestamp=1 \
              general_log=0 information_schema_stats_expiry=86400 innodb_buffer_pool_size=134217728 \
              innodb_file_per_table=1 innodb_flush_log_at_trx_commit=1 innodb_lock_wait_timeout=50 innodb_strict_mode=1 \
              interactive_timeout=28800 join_buffer_size=262144 key_buffer_size=8388608 lc_messages=en_US local_infile=0 \
              lock_wait_timeout=31536000 log_bin_trust_function_creators=0 long_query_time=10 low_priority_updates=0 \
              max_connections=151 max_error_count=1024 max_execution_time=0 max_heap_table_size=16777216 \
              net_buffer_length=16384 net_read_timeout=30 net_write_timeout=60 port=3306 profiling=0 server_id=1 \
              slow_query_log=0 sort_buffer_size=262144 sql_big_selects=1 sql_buffer_result=0 sql_log_off=0 \
              sql_quote_show_create=1 sql_require_primary_key=0 sync_binlog=1 tmp_table_size=16777216 wait_timeout=28800"""
                  .split(" "))
          .map(entry -> entry.split("="))
          .collect(Collectors.toMap(entry -> entry[0], entry -> entry[1]));

  private TuningVariables() {}

  static boolean has(String name) {
    return KNOWN.containsKey(name) || FAMILIES.matcher(name).matches();
  }

  static Object initial(String name) {
    return value(KNOWN.getOrDefault(name, "0"));
  }

  static Object value(String text) {
    return text.matches("\\d{1,18}") ? (Object) Long.parseLong(text) : text;
  }
}
