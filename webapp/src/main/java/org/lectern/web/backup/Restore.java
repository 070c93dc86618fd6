package org.lectern.web.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.lectern.grader.cli.Refusal;
import org.lectern.web.store.Database;
import org.lectern.web.store.Ids;
import org.lectern.web.store.Location;

/** Loads a backup into an empty store, whole or not at all, and brings it up to date. */
public final class Restore {
  private static final int ROWS_AT_ONCE = 200;
  private static final String REMEDY = " Restore into a new data folder, or a new database.";

  private final BackupFile backup;
  private final Manifest manifest;
  private final Database database;

  private Restore(BackupFile backup, Manifest manifest, Database database) {
    this.backup = backup;
    this.manifest = manifest;
    this.database = database;
  }

  /** Gives a line on what was restored. */
  public static String read(Path file, Location store) {
    try (BackupFile backup = new BackupFile(file)) {
      Manifest manifest = backup.checkedManifest();
      try (Database database = store.claim()) {
        new Restore(backup, manifest, database).run();
        return "Restored " + manifest.summary() + " into " + database.place();
      }
    } catch (IOException e) {
      throw new Refusal("Cannot read " + file + ": " + e.getMessage() + ".", e);
    }
  }

  private void run() {
    try {
      checkVersions();
      database.jdbi().useHandle(this::checkEmpty);
      database.migrations().target(manifest.migration()).load().migrate();
      database.jdbi().useTransaction(this::load);
      database.migrations().load().migrate();
    } catch (SQLException | JdbiException | FlywayException e) {
      throw database.refusal("restore", e);
    }
  }

  private void checkVersions() {
    List<MigrationInfo> all = Arrays.asList(database.migrations().load().info().all());
    int reached =
        all.stream()
            .map(each -> each.getVersion().getVersion())
            .toList()
            .indexOf(manifest.migration());
    if (reached < 0) {
      throw new Refusal("The backup was written by a later release of Lectern. Use that one.");
    }
    if (all.stream().skip(reached + 1L).anyMatch(MigrationInfo::isApplied)) {
      throw new Refusal(
          "The tables in " + database.place() + " are newer than the backup's." + REMEDY);
    }
  }

  private void checkEmpty(Handle handle) throws SQLException {
    for (Catalog.Table table : Catalog.read(handle.getConnection())) {
      if (handle.select("SELECT COUNT(*) FROM " + table.name()).mapTo(Long.class).one() > 0) {
        throw new Refusal("The database in " + database.place() + " is not empty." + REMEDY);
      }
    }
  }

  /** Every name in the SQL is the catalog's, and none is the file's. */
  private void load(Handle handle) throws SQLException {
    List<Catalog.Table> tables = Catalog.read(handle.getConnection());
    for (Manifest.Part part : manifest.tables()) {
      if (tables.stream().noneMatch(table -> fits(part, table))) {
        throw new Refusal(
            "The backup's table "
                + part.name()
                + " is not as Lectern made it. Nothing was restored.");
      }
    }
    long highest = 0;
    for (Catalog.Table table : tables) {
      Manifest.Part part =
          manifest.tables().stream()
              .filter(each -> fits(each, table))
              .findFirst()
              .orElseThrow(() -> backup.damaged(Manifest.ENTRY));
      insert(handle, table, part);
      if (table.columns().getOrDefault("id", Types.NULL) == Types.BIGINT) {
        highest = Math.max(highest, Ids.highest(handle, table.name()));
      }
    }
    database.continueIdsAfter(handle, highest);
  }

  private static boolean fits(Manifest.Part part, Catalog.Table table) {
    return table.name().equals(part.name())
        && List.copyOf(table.columns().keySet()).equals(part.columns());
  }

  private void insert(Handle handle, Catalog.Table table, Manifest.Part part) {
    List<Integer> types = List.copyOf(table.columns().values());
    String places = String.join(", ", Collections.nCopies(types.size(), "?"));
    String sql =
        "INSERT INTO " + table.name() + " (" + table.columnList() + ") VALUES (" + places + ")";
    try (PreparedBatch batch = handle.prepareBatch(sql)) {
      backup.forEachRow(
          part,
          cells -> {
            for (int i = 0; i < cells.length; i++) {
              Cells.bind(batch, i, types.get(i), cells[i]);
            }
            if (batch.add().size() == ROWS_AT_ONCE) {
              batch.execute();
            }
          });
      batch.execute();
    }
  }
}
