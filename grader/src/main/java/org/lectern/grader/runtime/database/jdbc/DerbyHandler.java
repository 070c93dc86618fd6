package org.lectern.grader.runtime.database.jdbc;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Blob;
import java.sql.CallableStatement;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ParameterMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.derby.sandbox.PrivateDatabase;
import org.lectern.grader.runtime.jvm.guard.RunBudget;

/**
 * Passes each call on a JDBC object to Derby's own, and charges for it. Code holds only the proxy,
 * and every object of Derby's that a call returns gets a proxy too, so no cast leads anywhere.
 */
final class DerbyHandler implements InvocationHandler {
  /** Each type comes before those that it extends. */
  private static final List<Class<?>> TYPES =
      List.of(
          ResultSet.class,
          CallableStatement.class,
          PreparedStatement.class,
          Statement.class,
          Connection.class,
          DatabaseMetaData.class,
          ResultSetMetaData.class,
          ParameterMetaData.class,
          Savepoint.class,
          Blob.class,
          Clob.class);

  private static final int STEPS_TO_COMPILE = 20_000;
  private static final int MOST_STREAMED = 8 << 20;

  /** Derby calls the methods of some arguments, which must not use JDBC in the meantime. */
  private static boolean inDerby;

  private final DerbyBackend backend;
  private final Object target;
  private final @Nullable DerbyHandler parent;
  private final Class<?> type;
  private final Object proxy;
  private final String url;

  /** The statement that this object was made for, or that it ran last. */
  private String sql;

  private DerbyHandler(
      DerbyBackend backend,
      Object target,
      Class<?> type,
      @Nullable DerbyHandler parent,
      String url) {
    this.backend = backend;
    this.target = target;
    this.type = type;
    this.parent = parent;
    this.url = url;
    this.sql = parent == null ? "" : parent.sql;
    this.proxy = Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type}, this);
  }

  static Connection connection(DerbyBackend backend, Connection derbys, String url) {
    return (Connection) new DerbyHandler(backend, derbys, Connection.class, null, url).proxy;
  }

  @Override
  public @Nullable Object invoke(Object self, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    RunBudget.charge(JdbcHandler.STEPS_PER_CALL);
    @Nullable Object[] arguments = given == null ? new Object[0] : given;
    return switch (method.getName()) {
      case "equals" -> self == arguments[0];
      case "hashCode" -> System.identityHashCode(self);
      case "toString" -> type.getName();
      case "isWrapperFor" ->
          arguments[0] instanceof Class<?> wanted && wanted.isAssignableFrom(type);
      case "unwrap" -> unwrap(arguments[0]);
      case "abort" -> throw JdbcServer.unsupported("Connection.abort");
      case "getURL" -> target instanceof DatabaseMetaData ? url : call(method, arguments);
      default -> call(method, arguments);
    };
  }

  private Object unwrap(@Nullable Object wanted) throws SQLException {
    if (wanted instanceof Class<?> other && other.isAssignableFrom(type)) {
      return proxy;
    }
    throw new SQLException("Unable to unwrap for '" + wanted + "'", "XJ128", 20_000);
  }

  private @Nullable Object call(Method method, @Nullable Object[] arguments) throws Throwable {
    PrivateDatabase database = backend.database();
    if (inDerby) {
      throw JdbcServer.unsupported("a call of JDBC from inside another");
    }
    noteStatement(method.getName(), arguments);
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = forDerby(arguments[i]);
    }
    database.meter().begin();
    Object result;
    try {
      inDerby = true;
      result = method.invoke(target, arguments);
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause() instanceof SQLException failure
          ? backend.failed(failure, sql)
          : thrown.getCause();
    } finally {
      inDerby = false;
      RunBudget.charge(JdbcServer.STEPS_PER_SQL_STEP * database.meter().spent());
    }
    return result == null ? null : forCode(result);
  }

  private void noteStatement(String method, @Nullable Object[] arguments) throws SQLException {
    boolean runs = method.startsWith("execute");
    if (!runs && !method.startsWith("prepare") && !method.equals("addBatch")) {
      if (method.endsWith("Row") && !method.startsWith("get")) {
        backend.committedImage();
      }
      return;
    }
    if (arguments.length > 0 && arguments[0] instanceof String text) {
      sql = text;
      JdbcServer.chargeForText(text);
      RunBudget.charge(JdbcServer.sent().contains(text) ? 0 : STEPS_TO_COMPILE);
    } else {
      RunBudget.charge(JdbcServer.STEPS_PER_STATEMENT);
    }
    JdbcServer.noteSent(sql);
    if (runs
        && target instanceof Statement statement
        && !statement.getConnection().getAutoCommit()) {
      backend.committedImage();
    }
  }

  /** Derby gets its own objects back, and a copy of each stream. */
  private static @Nullable Object forDerby(@Nullable Object argument) throws SQLException {
    try {
      if (argument instanceof InputStream bytes) {
        byte[] all = bytes.readNBytes(MOST_STREAMED);
        RunBudget.allocate(all.length, 1);
        return new ByteArrayInputStream(all);
      } else if (argument instanceof Reader characters) {
        StringBuilder all = new StringBuilder();
        for (int c = characters.read();
            c >= 0 && all.length() < MOST_STREAMED;
            c = characters.read()) {
          all.append((char) c);
        }
        RunBudget.allocate(all.length(), 2);
        return new StringReader(all.toString());
      }
    } catch (IOException e) {
      throw new SQLException(
          "An IOException was thrown when reading a stream.", "XCL30", 20_000, e);
    }
    return argument != null
            && Proxy.isProxyClass(argument.getClass())
            && Proxy.getInvocationHandler(argument) instanceof DerbyHandler own
        ? own.target
        : argument;
  }

  private Object forCode(Object result) {
    if (result instanceof String text) {
      RunBudget.text(text);
    } else if (result instanceof byte[] bytes) {
      RunBudget.allocate(bytes.length, 1);
    }
    if (!result.getClass().getName().startsWith("org.apache.derby.")
        || result instanceof Throwable
        || result instanceof InputStream
        || result instanceof OutputStream
        || result instanceof Reader
        || result instanceof Writer) {
      return result;
    }
    for (DerbyHandler maker = this; maker != null; maker = maker.parent) {
      if (maker.target == result) {
        return maker.proxy;
      }
    }
    for (Class<?> each : TYPES) {
      if (each.isInstance(result)) {
        return new DerbyHandler(backend, result, each, this, url).proxy;
      }
    }
    // The system tables hold Derby's own descriptions of types and indexes.
    return result.toString();
  }
}
