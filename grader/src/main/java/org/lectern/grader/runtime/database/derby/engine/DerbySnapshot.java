package org.lectern.grader.runtime.database.derby.engine;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.derby.iapi.sql.conn.LanguageConnectionContext;
import org.apache.derby.shared.common.error.StandardException;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.derby.sandbox.DatabaseImage;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyInternals;
import org.lectern.grader.runtime.database.derby.sandbox.PrivateDatabase;
import org.lectern.grader.runtime.database.syntax.Statement;

/** A database at one moment, which any number of sessions start from. It holds no database open. */
final class DerbySnapshot {
  private static final int MOST_SUCCESSORS = 24;

  /** For all snapshots together, since each successor has an image of its own. */
  private static final Map<Step, DerbySnapshot> SUCCESSORS = new LinkedHashMap<>(32, 0.75f, true);

  private record Step(DerbySnapshot from, String statement) {}

  private final DatabaseImage image;
  private final String schema;
  private final Map<String, DerbyCatalog> laterCatalogs = new HashMap<>();
  private final Map<Long, List<@Nullable Object[]>> rows = new HashMap<>();
  private @Nullable DerbyCatalog catalog;
  private @Nullable DatabaseImage emptied;
  private @Nullable DatabaseImage views;

  /**
   * Keeps an image.
   *
   * @param schema the one in which sessions start
   * @param catalog the image's, if it is known already
   */
  DerbySnapshot(DatabaseImage image, String schema, @Nullable DerbyCatalog catalog) {
    this.image = image;
    this.schema = schema;
    this.catalog = catalog;
  }

  DatabaseImage image() {
    return image;
  }

  String schema() {
    return schema;
  }

  synchronized @Nullable DerbyCatalog knownCatalog() {
    return catalog;
  }

  synchronized DerbyCatalog catalog() {
    if (catalog == null) {
      try (PrivateDatabase database = PrivateDatabase.take(image)) {
        catalog = PrivateDatabase.surely(() -> CatalogReader.read(database));
      }
    }
    return catalog;
  }

  synchronized List<@Nullable Object[]> rows(TableDefinition table) {
    return rows.computeIfAbsent(
        table.id(),
        id -> {
          try (PrivateDatabase database = PrivateDatabase.take(image)) {
            return rows(database, table);
          }
        });
  }

  static List<@Nullable Object[]> rows(PrivateDatabase database, TableDefinition table) {
    return PrivateDatabase.surely(
        () ->
            DerbyInternals.within(
                database.learner(), context -> new StoredTable(context, table).rows()));
  }

  /** The image for a {@link ViewDatabase}. */
  synchronized DatabaseImage views() {
    if (views == null) {
      views = ViewDatabase.imageFor(catalog());
    }
    return views;
  }

  /** The snapshot after a statement, which is run only if it has not been lately. */
  DerbySnapshot after(Statement statement, Supplier<DerbySnapshot> run) {
    synchronized (SUCCESSORS) {
      DerbySnapshot next =
          SUCCESSORS.computeIfAbsent(new Step(this, statement.span().text()), step -> run.get());
      if (SUCCESSORS.size() > MOST_SUCCESSORS) {
        SUCCESSORS.remove(SUCCESSORS.keySet().iterator().next());
      }
      return next;
    }
  }

  /** The catalog after some definitions and commands, which is the same on every dataset. */
  synchronized DerbyCatalog catalogAfter(String statements, Supplier<DerbyCatalog> read) {
    if (laterCatalogs.size() == MOST_SUCCESSORS) {
      laterCatalogs.clear();
    }
    return laterCatalogs.computeIfAbsent(statements, unknown -> read.get());
  }

  /** Takes a database with these definitions, and other rows in each table. */
  PrivateDatabase take(Function<TableDefinition, List<@Nullable Object[]>> content) {
    Map<TableDefinition, List<@Nullable Object[]>> tables = new IdentityHashMap<>();
    catalog().catalog().tables().forEach(table -> tables.put(table, content.apply(table)));
    PrivateDatabase database = PrivateDatabase.take(emptied());
    change(database, context -> fill(context, tables, false));
    return database;
  }

  private synchronized DatabaseImage emptied() {
    if (emptied == null) {
      catalog();
      try (PrivateDatabase database = PrivateDatabase.take(image)) {
        change(database, context -> fill(context, Map.of(), true));
        emptied = database.image();
      }
    }
    return emptied;
  }

  private boolean fill(
      LanguageConnectionContext context,
      Map<TableDefinition, List<@Nullable Object[]>> tables,
      boolean clear)
      throws StandardException {
    for (TableDefinition table : catalog().catalog().tables()) {
      List<@Nullable Object[]> added = tables.getOrDefault(table, List.of());
      if (clear || !added.isEmpty()) {
        StoredTable stored = new StoredTable(context, table);
        if (clear) {
          stored.clear();
        }
        stored.add(added);
        for (SchemaObject object : catalog().objects()) {
          if (object instanceof SchemaObject.Identity identity
              && identity.table().id() == table.id()) {
            stored.restartWith(identity.after(added));
          }
        }
      }
    }
    context.userCommit();
    return true;
  }

  private static void change(PrivateDatabase database, DerbyInternals.Action<Boolean> action) {
    PrivateDatabase.surely(() -> DerbyInternals.within(database.learner(), action));
  }
}
