package org.lectern.web.store;

import java.nio.file.Path;

/** Where a store is kept. Its methods throw a {@code Refusal} that says why it cannot be had. */
public sealed interface Location {
  /** The database, to write to. */
  Database claim();

  /** The database, to read in one transaction, while Lectern may be serving from it. */
  Database snapshot();

  /** Embedded Derby, in a data folder. */
  record Folder(Path path) implements Location {
    @Override
    public Database claim() {
      return DataFolder.claim(path);
    }

    @Override
    public Database snapshot() {
      return Snapshots.take(path.toAbsolutePath());
    }
  }

  /** PostgreSQL. */
  record Url(String jdbc) implements Location {
    @Override
    public Database claim() {
      return Postgres.reach(jdbc);
    }

    @Override
    public Database snapshot() {
      return claim();
    }

    /** The URL may hold a password. */
    @Override
    public String toString() {
      return "PostgreSQL";
    }
  }
}
