package org.lectern.web.store.backup;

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
import org.lectern.grader.text.UserFacingException;
import org.lectern.web.store.database.IdAllocator;
import org.lectern.web.store.database.StoreDatabase;
import org.lectern.web.store.database.StoreLocation;

/** Loads a backup into an empty store, whole or not at all, and brings it up to date. */
public final class Restore {
  private static final int BATCH_SIZE = 200;
  private static final String REMEDY = " Restore into a new data folder, or a new database.";

  private final BackupFile backup;
  private final BackupManifest manifest;
  private final StoreDatabase database;

  private Restore(BackupFile backup, BackupManifest manifest, StoreDatabase database) {
    this.backup = backup;
    this.manifest = manifest;
    this.database = database;
  }

  /** Returns a summary of what was restored. */
  public static String read(Path file, StoreLocation store) {
    try (BackupFile backup = new BackupFile(file)) {
      BackupManifest manifest = backup.checkedManifest();
      try (StoreDatabase database = store.claim()) {
        new Restore(backup, manifest, database).run();
        return "Restored " + manifest.summary() + " into " + database.place();
      }
    } catch (IOException e) {
      throw new UserFacingException("Cannot read " + file + ": " + e.getMessage() + ".", e);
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
      throw database.explain("restore", e);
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
      throw new UserFacingException(
          "The backup was written by a later release of Lectern. Use that one.");
    }
    if (all.stream().skip(reached + 1L).anyMatch(MigrationInfo::isApplied)) {
      throw new UserFacingException(
          "The tables in " + database.place() + " are newer than the backup's." + REMEDY);
    }
  }

  private void checkEmpty(Handle handle) throws SQLException {
    for (StoreSchema.Table table : StoreSchema.read(handle.getConnection())) {
      if (handle.select("SELECT COUNT(*) FROM " + table.name()).mapTo(Long.class).one() > 0) {
        throw new UserFacingException(
            "The database in " + database.place() + " is not empty." + REMEDY);
      }
    }
  }

  /** Names in the SQL come from the database's catalog, never from the file. */
  private void load(Handle handle) throws SQLException {
    List<StoreSchema.Table> tables = StoreSchema.read(handle.getConnection());
    for (BackupManifest.Part part : manifest.tables()) {
      if (tables.stream().noneMatch(table -> fits(part, table))) {
        throw new UserFacingException(
            "The backup's table "
                + part.name()
                + " is not as Lectern made it. Nothing was restored.");
      }
    }
    long highest = 0;
    for (StoreSchema.Table table : tables) {
      BackupManifest.Part part =
          manifest.tables().stream()
              .filter(each -> fits(each, table))
              .findFirst()
              .orElseThrow(() -> backup.damaged(BackupManifest.ENTRY));
      insert(handle, table, part);
      if (table.columns().getOrDefault("id", Types.NULL) == Types.BIGINT) {
        highest = Math.max(highest, IdAllocator.highest(handle, table.name()));
      }
    }
    database.continueIdsAfter(handle, highest);
  }

  private static boolean fits(BackupManifest.Part part, StoreSchema.Table table) {
    return table.name().equals(part.name())
        && List.copyOf(table.columns().keySet()).equals(part.columns());
  }

  private void insert(Handle handle, StoreSchema.Table table, BackupManifest.Part part) {
    List<Integer> types = List.copyOf(table.columns().values());
    String places = String.join(", ", Collections.nCopies(types.size(), "?"));
    String sql =
        "INSERT INTO " + table.name() + " (" + table.columnList() + ") VALUES (" + places + ")";
    try (PreparedBatch batch = handle.prepareBatch(sql)) {
      backup.forEachRow(
          part,
          cells -> {
            for (int i = 0; i < cells.length; i++) {
              BackupValues.bind(batch, i, types.get(i), cells[i]);
            }
            if (batch.add().size() == BATCH_SIZE) {
              batch.execute();
            }
          });
      batch.execute();
    }
  }
}
