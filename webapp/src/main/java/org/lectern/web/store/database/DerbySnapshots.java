package org.lectern.web.store.database;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.lectern.grader.text.UserFacingException;

/**
 * Copies of a Derby database that is in use. Only the process that has it open can make one, so
 * another process asks with a file in the data folder: whoever may write there may have the data,
 * and no port is open. The request is renamed from {@code .wanted} to {@code .taken}, then to
 * {@code .done} or {@code .failed}.
 */
final class DerbySnapshots implements AutoCloseable {
  private static final String PREFIX = "snapshot-";
  private static final Duration LOOK_EVERY = Duration.ofMillis(250);
  private static final Duration TIMEOUT = Duration.ofMinutes(1);
  private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

  private final Path folder;
  private final Jdbi jdbi;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread watcher = new Thread(work, "lectern-snapshots");
            watcher.setDaemon(true);
            return watcher;
          });

  /** Starts answering requests, in the process that has the database open. */
  DerbySnapshots(Path folder, Jdbi jdbi) {
    this.folder = folder;
    this.jdbi = jdbi;
    thread.scheduleWithFixedDelay(
        this::answerRequests, LOOK_EVERY.toMillis(), LOOK_EVERY.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** The folder's own database if nobody is using it, or else a copy that closing deletes. */
  static DataFolder take(Path folder) {
    if (!DataFolder.holdsDatabase(folder)) {
      throw new UserFacingException(
          "There is no Lectern database in " + folder + ". Name its folder with --data.");
    }
    Path copy = folder.resolve(PREFIX + UUID.randomUUID());
    try {
      return DataFolder.claimIfFree(folder).orElseGet(() -> ask(folder, copy));
    } finally {
      Stream.of("wanted", "taken", "done", "failed").forEach(step -> delete(request(copy, step)));
    }
  }

  private static DataFolder ask(Path folder, Path copy) {
    Instant giveUp = Instant.now().plus(TIMEOUT);
    try {
      Files.createFile(request(copy, "wanted"));
      while (!Files.exists(request(copy, "done"))) {
        if (Files.exists(request(copy, "failed"))) {
          throw new UserFacingException(
              "Lectern cannot copy its database within "
                  + folder
                  + ": "
                  + Files.readString(request(copy, "failed")));
        }
        if (Files.exists(request(copy, "wanted")) && Instant.now().isAfter(giveUp)) {
          throw new UserFacingException(
              "The Lectern that is using " + folder + " does not answer.");
        }
        Optional<DataFolder> freed = DataFolder.claimIfFree(folder);
        if (freed.isPresent()) {
          delete(copy);
          return freed.get();
        }
        LockSupport.parkNanos(LOOK_EVERY.toNanos());
      }
    } catch (IOException e) {
      throw new UserFacingException(
          "Cannot write to the data folder " + folder + ": " + StoreOutage.cause(e), e);
    }
    return DataFolder.claim(copy).thenOnClosing(() -> delete(copy));
  }

  private void answerRequests() {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*")) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (name.endsWith(".wanted")) {
          copyTo(folder.resolve(name.replaceFirst("\\.wanted$", "")));
        } else if (Files.getLastModifiedTime(file)
            .toInstant()
            .isBefore(Instant.now().minus(ABANDONED_AFTER))) {
          delete(file);
        }
      }
    } catch (IOException withdrawn) {
      // The other process has removed its files, or will time out with its own message.
    }
  }

  private void copyTo(Path copy) throws IOException {
    Path taken = Files.move(request(copy, "wanted"), request(copy, "taken"));
    try {
      jdbi.useHandle(
          handle -> handle.execute("CALL SYSCS_UTIL.SYSCS_BACKUP_DATABASE(?)", copy.toString()));
      Files.move(taken, request(copy, "done"));
    } catch (JdbiException e) {
      delete(copy);
      try {
        Files.writeString(taken, StoreOutage.cause(e));
      } finally {
        Files.move(taken, request(copy, "failed"));
      }
    }
  }

  private static Path request(Path copy, String step) {
    return copy.resolveSibling(copy.getFileName() + "." + step);
  }

  private static void delete(Path tree) {
    try (Stream<Path> files = Files.walk(tree)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException absent) {
      // There is nothing to delete.
    }
  }

  @Override
  public void close() {
    thread.shutdown();
  }
}
