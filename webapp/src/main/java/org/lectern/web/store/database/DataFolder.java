package org.lectern.web.store.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.derby.jdbc.BasicEmbeddedDataSource40;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.lectern.grader.text.PrivateFiles;
import org.lectern.grader.text.UserFacingException;

/** The folder that holds the embedded Derby database, locked against a second Lectern. */
final class DataFolder extends StoreDatabase {
  private static final Set<String> SHUT_DOWN = Set.of("08006", "XJ015");
  private static final String NEVER_STARTED = "XJ004";
  private static final int ROOM_TO_START = 4 << 20;
  private static final String REMEDY = " Choose another folder with --data or LECTERN_DATA.";

  private static final Pattern OWN_FILE = Pattern.compile("store|lock|derby\\.log|snapshot-.*");

  private final Path folder;
  private final String database;
  private final FileChannel lock;
  private final DerbySnapshots snapshots;
  private Runnable afterClosing = () -> {};

  private DataFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.database = folder.resolve("store").toString();
    this.lock = lock;
    System.getProperties()
        .putIfAbsent("derby.stream.error.file", folder.resolve("derby.log").toString());
    // Derby then makes each of its files for the owner alone, whatever the umask is.
    System.getProperties().putIfAbsent("derby.storage.useDefaultFilePermissions", "false");
    snapshots = new DerbySnapshots(folder, jdbi());
  }

  static DataFolder claim(Path given) {
    Path folder = given.toAbsolutePath();
    return claimIfFree(folder)
        .orElseThrow(
            () ->
                new UserFacingException(
                    "Another Lectern is using the data folder " + folder + "." + REMEDY));
  }

  static boolean holdsDatabase(Path folder) {
    return Files.isDirectory(folder.resolve("store"));
  }

  static Optional<DataFolder> claimIfFree(Path folder) {
    if (folder.toString().contains(";")) {
      throw new UserFacingException(
          "Derby cannot use a path with a semicolon, as in " + folder + "." + REMEDY);
    }
    try {
      Files.createDirectories(folder);
      FileChannel lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!acquire(lock)) {
        lock.close();
        return Optional.empty();
      }
      keepOthersOut(folder);
      return Optional.of(new DataFolder(folder, lock));
    } catch (IOException e) {
      throw new UserFacingException(
          "Cannot write to the data folder " + folder + ": " + reason(e) + "." + REMEDY, e);
    }
  }

  /** A folder that also holds other things may be shared, as /tmp is, so it is left as it is. */
  private static void keepOthersOut(Path folder) {
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> all = listing.toList();
      List<Path> own =
          all.stream()
              .filter(file -> OWN_FILE.matcher(file.getFileName().toString()).matches())
              .toList();
      for (Path file : own) {
        PrivateFiles.restrict(file);
      }
      if (own.size() == all.size()) {
        PrivateFiles.restrict(folder);
      }
    } catch (IOException e) {
      // Another user owns it, or its file system has fixed permissions.
      System.getLogger(DataFolder.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "Cannot close the data folder " + folder + " to other users: " + reason(e) + ".");
    }
  }

  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in its way";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return failure instanceof FileSystemException named && named.getReason() != null
        ? named.getReason()
        : failure.toString();
  }

  DataFolder thenOnClosing(Runnable action) {
    afterClosing = action;
    return this;
  }

  @Override
  public String place() {
    return folder.toString();
  }

  @Override
  public boolean shared() {
    return false;
  }

  @Override
  Jdbi jdbi(DataSource connections) {
    return super.jdbi(connections)
        .setHandleCallbackDecorator(
            new CascadingDeletes(new ReentrantReadWriteLock(true), Duration.ofSeconds(2)));
  }

  @Override
  String textType() {
    return "CLOB";
  }

  @Override
  String primaryKey(String table) {
    return "PRIMARY KEY";
  }

  @Override
  String newLearnerId() {
    return "(SELECT MAX(id) FROM learners) + place";
  }

  @Override
  IdAllocator ids() {
    return IdAllocator.counted();
  }

  @Override
  public void continueIdsAfter(Handle handle, long highest) {
    // Counting starts from each table's highest id.
  }

  @Override
  public DataSource source() {
    BasicEmbeddedDataSource40 source =
        new BasicEmbeddedDataSource40() {
          /**
           * A full disk stops Derby, and the next connection starts it. If it cannot write then, it
           * skips its recovery and stays read-only for good, so it must not start without free
           * space.
           */
          @Override
          public Connection getConnection() throws SQLException {
            if (folder.toFile().getUsableSpace() < ROOM_TO_START) {
              throw new SQLException("No room in " + folder, StoreOutage.DISK_FULL_STATE);
            }
            Connection connection = super.getConnection();
            if (connection.isReadOnly()) {
              connection.close();
              shutDown(database);
              throw new SQLException("Derby cannot write to its files");
            }
            return connection;
          }
        };
    source.setDatabaseName(database);
    source.setCreateDatabase("create");
    return source;
  }

  @Override
  public void close() {
    snapshots.close();
    try (lock) {
      shutDown(database);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    afterClosing.run();
  }

  /** Shuts down one database, or with an empty name all of Derby. */
  static void shutDown(String database) {
    BasicEmbeddedDataSource40 source = new BasicEmbeddedDataSource40();
    source.setDatabaseName(database);
    source.setShutdownDatabase("shutdown");
    try {
      source.getConnection().close();
    } catch (SQLException e) {
      // Derby reports success by throwing.
      if (!SHUT_DOWN.contains(e.getSQLState()) && !NEVER_STARTED.equals(e.getSQLState())) {
        System.getLogger(DataFolder.class.getName())
            .log(System.Logger.Level.WARNING, "Derby did not stop cleanly: " + e.getMessage());
      }
    }
  }
}
