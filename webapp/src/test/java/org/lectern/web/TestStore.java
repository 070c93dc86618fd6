package org.lectern.web;

import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.lectern.web.cluster.PrivatePostgres;
import org.lectern.web.store.Store;
import org.lectern.web.store.database.StoreLocation;

/**
 * Where a test keeps its store: on Derby, and in the cluster profile's second run on PostgreSQL.
 */
public final class TestStore {
  private static final Map<Path, StoreLocation> DATABASES = new HashMap<>();

  private TestStore() {}

  /** The same folder gives the same store. */
  public static synchronized StoreLocation in(Path folder) {
    return "postgresql".equals(System.getProperty("lectern.test.store"))
        ? DATABASES.computeIfAbsent(folder, unknown -> PrivatePostgres.shared().newDatabase())
        : new StoreLocation.Folder(folder);
  }

  public static Store open(Path folder) {
    return Store.open(in(folder), Clock.systemUTC());
  }
}
