package org.lectern.web.store.database;

import java.nio.file.Path;

/** Where a store is kept. Its methods throw an exception with a message for the user. */
public sealed interface StoreLocation {
  /** The database, to write to. */
  StoreDatabase claim();

  /** The database, to read in one transaction, while Lectern may be serving from it. */
  StoreDatabase snapshot();

  /** Embedded Derby, in a data folder. */
  record Folder(Path path) implements StoreLocation {
    @Override
    public StoreDatabase claim() {
      return DataFolder.claim(path);
    }

    @Override
    public StoreDatabase snapshot() {
      return DerbySnapshots.take(path.toAbsolutePath());
    }
  }

  /** PostgreSQL. */
  record Url(String jdbc) implements StoreLocation {
    @Override
    public StoreDatabase claim() {
      return Postgres.reach(jdbc);
    }

    @Override
    public StoreDatabase snapshot() {
      return claim();
    }

    /** The URL may hold a password. */
    @Override
    public String toString() {
      return "PostgreSQL";
    }
  }
}
