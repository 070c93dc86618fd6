package org.lectern.web.store.backup;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.List;

/**
 * What a backup holds. Every later release must read this.
 *
 * @param migration the last one that its database had
 * @param tables each after those that it refers to
 */
record BackupManifest(String migration, String madeAt, List<Part> tables) {
  static final String ENTRY = "lectern-backup.json";
  static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

  /** A table, whose entry has a JSON array a row, with a string or null for each column. */
  record Part(String name, List<String> columns, long rows) {
    static String entry(String table) {
      return "tables/" + table + ".jsonl";
    }
  }

  String summary() {
    return tables.stream().mapToLong(Part::rows).sum() + " rows of " + tables.size() + " tables";
  }
}
