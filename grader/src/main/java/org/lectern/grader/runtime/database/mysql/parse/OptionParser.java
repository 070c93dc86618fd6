package org.lectern.grader.runtime.database.mysql.parse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Parses the options of a table or a database, such as {@code ENGINE = InnoDB}. */
record OptionParser(TokenCursor in) {
  private static final Set<String> NAMES =
      Keywords.words(
          """
          ALGORITHM AUTO_INCREMENT AVG_ROW_LENGTH CHARSET CHECKSUM COLLATE COMMENT DELAY_KEY_WRITE
          ENCRYPTION ENGINE KEY_BLOCK_SIZE LOCK MAX_ROWS MIN_ROWS PACK_KEYS PAGE_CHECKSUM ROW_FORMAT
          STATS_AUTO_RECALC STATS_PERSISTENT TRANSACTIONAL""");

  Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    while (atOption(0)) {
      in.take("DEFAULT");
      String name = in.take("CHARACTER", "SET") ? "CHARSET" : in.next().key();
      in.take("=");
      boolean number = in.at(SqlToken.Type.INTEGER);
      if (!number && name.equals("AUTO_INCREMENT")) {
        throw in.expected("a whole number");
      }
      options.put(name, number ? in.next().text() : in.word("a value for " + name));
      if (in.at(",") && atOption(1)) {
        in.next();
      }
    }
    if (in.at("PARTITION", "BY")) {
      throw in.unsupported("partitions");
    }
    return options;
  }

  private boolean atOption(int ahead) {
    int name = in.peek(ahead).is("DEFAULT") ? ahead + 1 : ahead;
    return NAMES.contains(in.peek(name).key())
        || (in.peek(name).is("CHARACTER") && in.peek(name + 1).is("SET"));
  }
}
