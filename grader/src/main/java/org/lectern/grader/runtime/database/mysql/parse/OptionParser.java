package org.lectern.grader.runtime.database.mysql.parse;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Parses the options of a table or a database, such as {@code ENGINE = InnoDB}. */
record OptionParser(TokenCursor in) {
  private static final Set<String> NAMES =
      Keywords.words(
          """
          ALGORITHM AUTO_INCREMENT AUTOEXTEND_SIZE AVG_ROW_LENGTH CHARSET CHECKSUM COLLATE COMMENT COMPRESSION
          CONNECTION DELAY_KEY_WRITE ENCRYPTED ENCRYPTION ENCRYPTION_KEY_ID ENGINE ENGINE_ATTRIBUTE INSERT_METHOD
          KEY_BLOCK_SIZE LOCK MAX_ROWS MIN_ROWS NODEGROUP PACK_KEYS PAGE_CHECKSUM PAGE_COMPRESSED
          PAGE_COMPRESSION_LEVEL PASSWORD ROW_FORMAT SECONDARY_ENGINE SECONDARY_ENGINE_ATTRIBUTE STATS_AUTO_RECALC
          STATS_PERSISTENT STATS_SAMPLE_PAGES STORAGE TABLESPACE TRANSACTIONAL""");

  Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    while (atOption(0)) {
      in.take("DEFAULT");
      in.take("STORAGE", "ENGINE");
      String name =
          in.peek(-1).is("ENGINE")
              ? "ENGINE"
              : in.take("CHARACTER", "SET") ? "CHARSET" : in.next().text().toUpperCase(Locale.ROOT);
      in.take("DIRECTORY");
      String value = value();
      if (name.equals("AUTO_INCREMENT") && in.peek(-1).type() != SqlToken.Type.INTEGER) {
        throw SyntaxAdvice.syntax(in.span(in.peek(-1)), "AUTO_INCREMENT takes a whole number.");
      }
      options.put(name, value);
      if (in.at(",") && atOption(1)) {
        in.next();
      }
    }
    return options;
  }

  /** An option's value, with or without an equals sign before it. */
  String value() {
    in.take("=");
    return in.at(SqlToken.Type.INTEGER) ? in.next().text() : in.word("the option's value");
  }

  private boolean atOption(int ahead) {
    int name = in.peek(ahead).is("DEFAULT") ? ahead + 1 : ahead;
    // MariaDB writes the options of an engine in backticks.
    boolean quoted = in.peek(name).type() == SqlToken.Type.QUOTED_NAME && in.peek(name + 1).is("=");
    return quoted
        || in.peek(name + 1).is("DIRECTORY")
        || NAMES.contains(in.peek(name).key())
        || (in.peek(name).is("CHARACTER") && in.peek(name + 1).is("SET"));
  }
}
