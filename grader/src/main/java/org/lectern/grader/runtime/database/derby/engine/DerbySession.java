package org.lectern.grader.runtime.database.derby.engine;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.derby.sandbox.DatabaseImage;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyDump;
import org.lectern.grader.runtime.database.derby.sandbox.PrivateDatabase;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.Write;

/**
 * A session of {@link DerbyEngine}. It takes a private database when it first needs one, and keeps
 * it until it is copied, reconnected or closed. Autocommit is on at first, as in ij.
 */
public final class DerbySession implements SqlSession {
  private static final Pattern SYSTEM_TABLE = Pattern.compile("(?i)\\bSYS\\b");

  private static final int MOST_DEFINED_AHEAD = 6;

  private DerbySnapshot base;

  /** By table id, the rows that take the place of the snapshot's. They are loaded only on need. */
  private final Map<Long, List<@Nullable Object[]>> replaced = new HashMap<>();

  /** Whether even queries must read real tables. */
  private final boolean stored;

  private @Nullable PrivateDatabase held;

  /** Whether the held database may define something else than the snapshot. */
  private boolean redefined;

  private @Nullable DerbyCatalog heldCatalog;

  /** The definitions and commands that the held database has run. */
  private final StringBuilder history = new StringBuilder();

  private int definedAhead;
  private boolean comparable;
  private long spent;

  /** A session that starts from an image, in the schema APP. */
  public DerbySession(DatabaseImage image) {
    this(new DerbySnapshot(image, DerbyDialect.HOME, null), true);
  }

  private DerbySession(DerbySnapshot base, boolean stored) {
    this.base = base;
    this.stored = stored;
  }

  @Override
  public Engine engine() {
    return DerbyEngine.INSTANCE;
  }

  /** This session commits and reconnects, since an image cannot hold a transaction. */
  @Override
  public DerbySession copy() {
    return copy(false);
  }

  @Override
  public DerbySession storedCopy() {
    return copy(true);
  }

  private DerbySession copy(boolean inTables) {
    reconnect();
    DerbySession copy = new DerbySession(base, inTables);
    copy.replaced.putAll(replaced);
    return copy;
  }

  /** Commits and reconnects, and gives all that the database then holds. */
  public DatabaseImage image() {
    if (!replaced.isEmpty()) {
      held();
    }
    reconnect();
    return base.image();
  }

  /** The database itself. Statements that are run on it directly must not change a definition. */
  public PrivateDatabase held() {
    if (held == null) {
      boolean same =
          replaced.isEmpty()
              || catalog().tables().stream()
                  .allMatch(
                      table ->
                          Arrays.deepEquals(rows(table).toArray(), base.rows(table).toArray()));
      held = same ? PrivateDatabase.take(base.image()) : base.take(this::rows);
      replaced.clear();
      if (!base.schema().equals(DerbyDialect.HOME)) {
        use(base.schema());
      }
    }
    return held;
  }

  @Override
  public void makeResultsComparable() {
    comparable = true;
  }

  @Override
  public StatementResult execute(Statement statement) {
    spent = 0;
    if (!comparable) {
      return inTables(statement);
    }

    if (held == null && ignoresRows(statement) && definedAhead++ < MOST_DEFINED_AHEAD) {
      base = base.after(statement, () -> alone(statement));
      return StatementResult.affected(0, 0);
    }
    if (statement instanceof Query || statement instanceof Write) {
      TieFinder ties = new TieFinder(statement, catalog());
      boolean inViews = held == null && !stored && isForViews(statement);
      return inViews ? inViews(ties).orElseGet(() -> ties.run(this::run)) : ties.run(this::run);
    }
    return inTables(statement);
  }

  /** Such a definition is made once, and each dataset is then loaded beneath it. */
  private static boolean ignoresRows(Statement statement) {
    return statement instanceof Definition.CreateView
        || statement instanceof Definition.CreateTable
        || (statement instanceof Definition.Other other
            && other.verb().matches("(CREATE|DROP) (VIEW|TRIGGER|INDEX|SEQUENCE)|CREATE TABLE"));
  }

  private DerbySnapshot alone(Statement statement) {
    try (DerbySession session = new DerbySession(base, true)) {
      session.execute(statement);
      session.reconnect();
      return session.base;
    }
  }

  private static boolean isForViews(Statement statement) {
    return statement instanceof Query && !SYSTEM_TABLE.matcher(statement.span().text()).find();
  }

  private Optional<StatementResult> inViews(TieFinder ties) {
    try {
      return Optional.of(
          ties.run(sql -> ViewDatabase.query(base, this::rows, sql, steps -> spent += steps)));
    } catch (ViewDatabase.NotCompiled refused) {
      return Optional.empty();
    }
  }

  @Override
  public Supplier<StatementResult> prepare(Query query) {
    TieFinder ties = new TieFinder(query, catalog());
    boolean forViews = !stored && isForViews(query);

    return () -> {
      spent = 0;
      return (forViews ? inViews(ties) : Optional.<StatementResult>empty())
          .orElseGet(() -> inCopy(query));
    };
  }

  private StatementResult inCopy(Query query) {
    try (DerbySession copy = storedCopy()) {
      copy.makeResultsComparable();
      StatementResult result = copy.execute(query);
      spent = copy.spent;
      return result;
    }
  }

  private StatementResult inTables(Statement statement) {
    if (comparable) {
      history.append(statement.span().text()).append('\0');
    }
    if (statement instanceof Definition || (redefined && statement instanceof Command)) {
      held();
      redefined = true;
      heldCatalog = null;
    }
    try {
      return IjCommands.run(statement, this).orElseGet(() -> run(statement.span()));
    } catch (SQLException failure) {
      throw failed(failure, statement.span());
    }
  }

  private StatementResult run(Span sql) {
    PrivateDatabase database = held();
    database.meter().begin();
    try (PreparedStatement statement = database.learner().prepareStatement(sql.text())) {
      return DerbyResults.run(statement, database.meter(), comparable);
    } catch (SQLException failure) {
      throw failed(failure, sql);
    } finally {
      spent += database.meter().spent();
    }
  }

  /** Some failures roll back the whole transaction, with its definitions. */
  private SqlError failed(SQLException failure, Span sql) {
    heldCatalog = null;
    history.append(failure.getSQLState()).append('\0');
    return held().error(failure, sql);
  }

  @Override
  public long spent() {
    return spent;
  }

  @Override
  public boolean inTransaction() {
    return held != null && held.hasUncommittedWrites();
  }

  @Override
  public void rollback() {
    if (inTransaction()) {
      heldCatalog = null;
      history.append("ROLLBACK\0");
      onConnection(Connection::rollback);
    }
  }

  /** Derby always checks keys. The names that Lectern writes are those of the schema APP. */
  @Override
  public void enableAutocommitAndKeyChecks() {
    reconnect();
    if (!base.schema().equals(DerbyDialect.HOME)) {
      base = new DerbySnapshot(base.image(), DerbyDialect.HOME, base.catalog());
    }
  }

  @Override
  public void reconnect() {
    if (held != null) {
      try {
        held.learner().commit();
        String schema = database();
        base =
            new DerbySnapshot(held.image(), schema, redefined ? heldCatalog : base.knownCatalog());
      } catch (SQLException deferred) {
        throw failed(deferred, Span.NONE);
      }
      close();
    }
  }

  @Override
  public String database() {
    return held == null ? base.schema() : PrivateDatabase.surely(held.learner()::getSchema);
  }

  @Override
  public void use(String database) {
    onConnection(connection -> connection.setSchema(database));
  }

  private interface ConnectionAction {
    void run(Connection connection) throws SQLException;
  }

  private void onConnection(ConnectionAction action) {
    try {
      action.run(held().learner());
    } catch (SQLException failure) {
      throw failed(failure, Span.NONE);
    }
  }

  @Override
  public Catalog catalog() {
    return definitions().catalog();
  }

  @Override
  public List<SchemaObject> objects() {
    return definitions().objects();
  }

  private DerbyCatalog definitions() {
    if (!redefined) {
      return base.catalog();
    }
    if (heldCatalog == null) {
      Supplier<DerbyCatalog> read = () -> PrivateDatabase.surely(() -> CatalogReader.read(held()));
      heldCatalog = comparable ? base.catalogAfter(history.toString(), read) : read.get();
    }
    return heldCatalog;
  }

  @Override
  public List<@Nullable Object[]> rows(TableDefinition table) {
    if (held != null) {
      return DerbySnapshot.rows(held, table);
    }
    List<@Nullable Object[]> rows = replaced.get(table.id());
    return rows == null ? base.rows(table) : rows;
  }

  /** An identity column goes on after the highest of these rows. */
  @Override
  public void replaceRows(TableDefinition table, List<@Nullable Object[]> rows) {
    reconnect();
    replaced.put(table.id(), rows);
  }

  @Override
  public String dump() {
    return DerbyDump.of(held());
  }

  @Override
  public void close() {
    if (held != null) {
      held.close();
    }
    held = null;
    heldCatalog = null;
    redefined = false;
    history.setLength(0);
  }
}
