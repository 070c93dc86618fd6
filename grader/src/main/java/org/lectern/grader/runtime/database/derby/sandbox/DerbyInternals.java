package org.lectern.grader.runtime.database.derby.sandbox;

import java.lang.reflect.Field;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import org.apache.derby.iapi.services.context.ContextManager;
import org.apache.derby.iapi.services.context.ContextService;
import org.apache.derby.iapi.sql.conn.LanguageConnectionContext;
import org.apache.derby.impl.jdbc.EmbedConnection;
import org.apache.derby.shared.common.error.PublicAPI;
import org.apache.derby.shared.common.error.StandardException;
import org.jspecify.annotations.Nullable;

/** Reaches the inside of Derby 10.16. With another release, a missing field fails at once. */
public final class DerbyInternals {
  private DerbyInternals() {}

  /** Work on Derby's internal classes. */
  public interface Action<T> {
    T run(LanguageConnectionContext context) throws StandardException;
  }

  static LanguageConnectionContext context(Connection connection) {
    return ((EmbedConnection) connection).getLanguageConnection();
  }

  /** As {@link #within}, and then commits. */
  static <T> T inside(Connection connection, Action<T> action) throws SQLException {
    return within(
        connection,
        context -> {
          T result = action.run(context);
          context.userCommit();
          return result;
        });
  }

  /** Derby's classes find their connection through the thread, so this sets it for a while. */
  public static <T> T within(Connection connection, Action<T> action) throws SQLException {
    ContextManager manager = ((EmbedConnection) connection).getContextManager();
    ContextService.getFactory().setCurrentContextManager(manager);
    try {
      return action.run(context(connection));
    } catch (StandardException failure) {
      throw PublicAPI.wrapStandardException(failure);
    } finally {
      ContextService.getFactory().resetCurrentContextManager(manager);
    }
  }

  /** The value of a field that is never null. */
  static <T> T part(Object owner, String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(get(owner, name), name));
  }

  static @Nullable Object get(Object owner, String name) {
    return get(owner, field(owner, name));
  }

  static @Nullable Object get(Object owner, Field field) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  static void set(Object owner, String name, @Nullable Object value) {
    try {
      field(owner, name).set(owner, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Field field(Object owner, String name) {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field;
        }
      }
    }
    throw new IllegalStateException("This Derby has no field " + name + " in " + owner.getClass());
  }
}
