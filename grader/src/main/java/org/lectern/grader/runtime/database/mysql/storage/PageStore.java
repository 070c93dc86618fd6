package org.lectern.grader.runtime.database.mysql.storage;

import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyDriver;

/**
 * A Derby table that holds pages of rows, and the one connection that uses it. The lasting store
 * has the samples, committed. A session writes to a store that it borrows, in a transaction that is
 * rolled back when the session ends. So no session waits for a lock.
 */
public final class PageStore {
  /** The most bytes in one of Derby's rows. A longer page goes on in the next. */
  private static final int PART = 32_000;

  private static final Deque<PageStore> IDLE = new ArrayDeque<>();
  private static final Queue<Page> UNUSED = new ConcurrentLinkedQueue<>();
  private static final Cleaner CLEANER = Cleaner.create();
  private static final Thread STARTER = new Thread(PageStore::lasting, "derby-start");
  private static @Nullable PageStore lasting;
  private static int stores;

  final String table;
  private final Connection connection;
  private final PreparedStatement insert;
  private final PreparedStatement select;
  private long parts;

  /** Where a page is. */
  record Page(PageStore store, long firstPart, int length) {
    byte[] read() {
      return store.read(this);
    }
  }

  private interface Task<T> {
    T run() throws SQLException;
  }

  private PageStore(String table) throws SQLException {
    this.table = table;
    connection = DerbyDriver.connect("lectern-mysql;create=true");
    connection.setAutoCommit(false);
    try (PreparedStatement create =
        connection.prepareStatement(
            "CREATE TABLE %1$s (part BIGINT CONSTRAINT %1$s_key PRIMARY KEY, data VARCHAR(%2$s) FOR BIT DATA)"
                .formatted(table, PART))) {
      create.execute();
    }
    connection.commit();
    insert = connection.prepareStatement("INSERT INTO " + table + " VALUES (?, ?)");
    select =
        connection.prepareStatement(
            // The table is still empty, so Derby's optimiser could settle on scanning it.
            "SELECT data FROM %1$s --DERBY-PROPERTIES constraint=%1$s_key\n WHERE part = ?"
                .formatted(table));
  }

  /** Starts Derby on another thread, since that takes longer than all else in a first verdict. */
  public static void startEarly() {
    synchronized (STARTER) {
      if (STARTER.getState() == Thread.State.NEW) {
        STARTER.setDaemon(true);
        STARTER.start();
      }
    }
  }

  /** Commits pages for any number of sessions. They stay for as long as their owner is in use. */
  static List<Page> keep(Object owner, Stream<byte[]> pages) {
    List<Page> kept = lasting().commit(pages);
    CLEANER.register(owner, () -> UNUSED.addAll(kept));
    return kept;
  }

  /** An empty store, for one session to use until it calls {@link #rollBack}. */
  static synchronized PageStore borrow() {
    return IDLE.isEmpty() ? run(() -> new PageStore("session_pages_" + ++stores)) : IDLE.pop();
  }

  /** Undoes all that was written, and gives the store back. */
  void rollBack() {
    run(
        () -> {
          connection.rollback();
          return this;
        });
    parts = 0;
    synchronized (PageStore.class) {
      IDLE.push(this);
    }
  }

  synchronized Page write(byte[] bytes) {
    Page page = new Page(this, parts, bytes.length);
    return run(
        () -> {
          for (int from = 0; from < bytes.length; from += PART) {
            insert.setLong(1, parts++);
            insert.setBytes(
                2, Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + PART)));
            insert.executeUpdate();
          }
          return page;
        });
  }

  private synchronized byte[] read(Page page) {
    return run(
        () -> {
          ByteBuffer bytes = ByteBuffer.allocate(page.length);
          for (long part = page.firstPart; bytes.hasRemaining(); part++) {
            select.setLong(1, part);
            try (ResultSet found = select.executeQuery()) {
              found.next();
              bytes.put(found.getBytes(1));
            }
          }
          return bytes.array();
        });
  }

  private synchronized List<Page> commit(Stream<byte[]> pages) {
    return run(
        () -> {
          for (Page page = UNUSED.poll(); page != null; page = UNUSED.poll()) {
            delete(page);
          }
          List<Page> written = pages.map(this::write).toList();
          connection.commit();
          return written;
        });
  }

  private void delete(Page page) throws SQLException {
    try (PreparedStatement delete =
        connection.prepareStatement("DELETE FROM " + table + " WHERE part = ?")) {
      for (int part = 0; part * PART < page.length; part++) {
        delete.setLong(1, page.firstPart + part);
        delete.executeUpdate();
      }
    }
  }

  private static synchronized PageStore lasting() {
    if (lasting == null) {
      lasting = run(() -> new PageStore("sample_pages"));
    }
    return lasting;
  }

  private static <T> T run(Task<T> task) {
    try {
      return task.run();
    } catch (SQLException e) {
      throw new IllegalStateException("Derby refused one of Lectern's own statements", e);
    }
  }
}
