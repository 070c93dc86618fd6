package org.lectern.grader.runtime.database.derby.sandbox;

import static org.lectern.grader.runtime.database.derby.sandbox.DerbyInternals.part;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.derby.iapi.services.cache.CacheManager;
import org.apache.derby.iapi.sql.conn.LanguageConnectionContext;
import org.apache.derby.iapi.sql.depend.DependencyManager;
import org.apache.derby.iapi.sql.dictionary.DataDictionary;
import org.apache.derby.iapi.store.access.AccessFactory;
import org.apache.derby.iapi.store.raw.RawStoreFactory;
import org.apache.derby.iapi.store.raw.data.DataFactory;
import org.apache.derby.impl.sql.conn.CachedStatement;
import org.apache.derby.impl.store.raw.log.LogToFile;
import org.apache.derby.io.StorageFile;
import org.apache.derby.shared.common.error.StandardException;
import org.jspecify.annotations.Nullable;

/**
 * Copies a running database's files, which are in memory, and puts them back. That is far quicker
 * than to drop and create tables, and it cannot miss anything that a statement has made.
 */
final class DatabaseFiles {
  private static final String FOLDER = "seg0";

  private final AccessFactory access;
  private final RawStoreFactory store;
  private final DataFactory data;
  private final LogToFile log;

  /** The system tables, without the one that holds the counters of sequences and identities. */
  private final Set<String> definitionFiles = new HashSet<>();

  private final byte[] buffer = new byte[32 << 10];
  private DatabaseImage latest = new DatabaseImage(Map.of(), new Object());
  private long latestLogEnd = -1;

  /** Takes charge of a database that is still empty. */
  DatabaseFiles(LanguageConnectionContext context) throws StandardException {
    access = context.getTransactionExecute().getAccessManager();
    store = part(access, "rawstore", RawStoreFactory.class);
    data = part(store, "dataFactory", DataFactory.class);
    log = part(store, "logFactory", LogToFile.class);
    // No other thread may touch a page, so space is reclaimed by the transaction that frees it.
    Object transactions = part(store, "xactFactory", Object.class);
    DerbyInternals.set(transactions, "rawStoreDaemon", null);
    DerbyInternals.set(transactions, "inCreateNoLog", true);
    store.getDaemon().stop();
    DataDictionary dictionary = context.getDataDictionary();
    dictionary.disableIndexStatsRefresher();
    long counters =
        dictionary
            .getTableDescriptor(
                "SYSSEQUENCES",
                dictionary.getSystemSchemaDescriptor(),
                context.getTransactionExecute())
            .getHeapConglomerateId();
    definitionFiles.addAll(names());
    definitionFiles.remove("c" + Long.toHexString(counters) + ".dat");
  }

  /** Whether the database was at this image, and nothing has written since. */
  boolean isAt(DatabaseImage image) {
    return image == latest && logEnd() == latestLogEnd;
  }

  /** The image that was last made or restored here. */
  DatabaseImage latest() {
    return latest;
  }

  DatabaseImage copy(LanguageConnectionContext context) throws StandardException {
    if (!isAt(latest)) {
      flush(context);
      Map<String, byte[]> files = new HashMap<>();
      boolean defined = false;
      for (String name : names()) {
        byte[] known = latest.files().get(name);
        if (known != null && holds(name, known)) {
          files.put(name, known);
        } else {
          files.put(name, read(name));
          defined |= definitionFiles.contains(name);
        }
      }
      remember(new DatabaseImage(files, defined ? new Object() : latest.definitions()));
    }
    return latest;
  }

  /** No transaction may be open, and no temporary table may exist. */
  void restore(LanguageConnectionContext context, DatabaseImage image) throws StandardException {
    if (isAt(image)) {
      return;
    }
    flush(context);
    if (!part(data, "pageCache", CacheManager.class).discard(null)
        || !part(data, "containerCache", CacheManager.class).discard(null)) {
      throw new IllegalStateException("A page of the database is still in use");
    }
    Set<String> present = names();
    present.stream()
        .filter(name -> !image.files().containsKey(name))
        .forEach(name -> file(name).delete());
    boolean defined = false;
    for (Map.Entry<String, byte[]> file : image.files().entrySet()) {
      if (!present.contains(file.getKey()) || !holds(file.getKey(), file.getValue())) {
        write(file.getKey(), file.getValue());
        defined |= definitionFiles.contains(file.getKey());
      }
    }
    if (defined) {
      forgetDefinitions(context);
    }
    remember(image);
  }

  private void remember(DatabaseImage image) {
    latest = image;
    latestLogEnd = logEnd();
  }

  private long logEnd() {
    return (part(log, "logFileNumber", Long.class) << 32) + part(log, "endPosition", Long.class);
  }

  /** Writes all that Derby has in its caches, and frees the old part of its log. */
  private void flush(LanguageConnectionContext context) throws StandardException {
    context.getDataDictionary().clearSequenceCaches();
    context.userCommit();
    store.checkpoint();
  }

  private void forgetDefinitions(LanguageConnectionContext context) throws StandardException {
    CacheManager statements = context.getLanguageConnectionFactory().getStatementCache();
    for (Object cached : statements.values()) {
      ((CachedStatement) cached)
          .getPreparedStatement()
          .makeInvalid(DependencyManager.PREPARED_STATEMENT_RELEASE, context);
    }
    statements.ageOut();
    context.getDataDictionary().clearCaches();
    ((Map<?, ?>) part(context.getDataDictionary(), "sequenceIDs", Object.class)).clear();
    part(access, "conglom_cache", CacheManager.class).ageOut();
    // Derby then takes the next table's number from the files that exist.
    DerbyInternals.set(access, "conglom_nextid", 0L);
  }

  private Set<String> names() {
    return Set.of(file(null).list());
  }

  private StorageFile file(@Nullable String name) {
    return data.getStorageFactory().newStorageFile(name == null ? FOLDER : FOLDER + "/" + name);
  }

  private boolean holds(String name, byte[] bytes) {
    try (InputStream in = file(name).getInputStream()) {
      int at = 0;
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        if (at + count > bytes.length || !Arrays.equals(buffer, 0, count, bytes, at, at + count)) {
          return false;
        }
        at += count;
      }
      return at == bytes.length;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] read(String name) {
    try (InputStream in = file(name).getInputStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(String name, byte[] bytes) {
    try (OutputStream out = file(name).getOutputStream()) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
