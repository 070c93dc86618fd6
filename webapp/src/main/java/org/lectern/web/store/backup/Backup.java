package org.lectern.web.store.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.UserFacingException;
import org.lectern.web.store.database.StoreDatabase;
import org.lectern.web.store.database.StoreLocation;
import org.lectern.web.store.database.StoreOutage;

/** Writes the whole store, as it was at one moment, to a file. */
public final class Backup {
  private static final int BATCH_SIZE = 200;

  private Backup() {}

  /** The file appears whole or not at all, and only its owner can read it. Returns a summary. */
  public static String write(StoreLocation store, Path file) {
    if (Files.exists(file)) {
      throw new UserFacingException(file + " exists already. Give the backup a new name.");
    }
    try {
      Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "lectern", ".part");
      try {
        BackupManifest manifest = fill(draft, store);
        Files.move(draft, file);
        return "Wrote " + manifest.summary() + " to " + file;
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (NoSuchFileException e) {
      throw new UserFacingException("Cannot write " + file + ": its folder does not exist.", e);
    } catch (AccessDeniedException e) {
      throw new UserFacingException("Cannot write " + file + ": permission denied.", e);
    } catch (IOException e) {
      throw new UserFacingException("Cannot write " + file + ": " + StoreOutage.cause(e), e);
    }
  }

  private static BackupManifest fill(Path draft, StoreLocation store) throws IOException {
    BackupManifest manifest;
    try (StoreDatabase database = store.snapshot();
        ZipOutputStream zip =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      try {
        manifest = copy(database, zip);
      } catch (SQLException | JdbiException | FlywayException e) {
        throw database.explain("read", e);
      }
      zip.putNextEntry(new ZipEntry(BackupManifest.ENTRY));
      zip.write(BackupManifest.JSON.toJson(manifest).getBytes(UTF_8));
    }
    try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      written.force(true);
    }
    return manifest;
  }

  private static BackupManifest copy(StoreDatabase database, ZipOutputStream zip)
      throws SQLException, IOException {
    MigrationInfo last = database.migrations().load().info().current();
    if (last == null) {
      throw new UserFacingException("There is no Lectern database in " + database.place() + ".");
    }
    List<BackupManifest.Part> parts = new ArrayList<>();
    try (Handle handle = database.jdbi().open()) {
      Connection connection = handle.getConnection();
      // PostgreSQL shows such a transaction one moment. On Derby nobody else is writing.
      connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
      handle.begin();
      try {
        for (StoreSchema.Table table : StoreSchema.read(connection)) {
          parts.add(copy(connection, table, zip));
        }
      } finally {
        handle.rollback();
      }
    }
    return new BackupManifest(last.getVersion().getVersion(), Instant.now().toString(), parts);
  }

  private static BackupManifest.Part copy(
      Connection connection, StoreSchema.Table table, ZipOutputStream zip)
      throws SQLException, IOException {
    zip.putNextEntry(new ZipEntry(BackupManifest.Part.entry(table.name())));
    long count = 0;
    try (Statement select = connection.createStatement()) {
      select.setFetchSize(BATCH_SIZE);
      ResultSet rows =
          select.executeQuery("SELECT " + table.columnList() + " FROM " + table.name());
      for (; rows.next(); count++) {
        List<@Nullable String> cells = new ArrayList<>();
        for (int type : table.columns().values()) {
          cells.add(BackupValues.read(rows, cells.size() + 1, type));
        }
        zip.write((BackupManifest.JSON.toJson(cells) + "\n").getBytes(UTF_8));
      }
    }
    return new BackupManifest.Part(table.name(), List.copyOf(table.columns().keySet()), count);
  }
}
