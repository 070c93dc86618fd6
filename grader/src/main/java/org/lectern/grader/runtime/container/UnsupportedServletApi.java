package org.lectern.grader.runtime.container;

import java.lang.reflect.Proxy;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.guard.RunStopped;
import org.lectern.grader.verdict.Status;

/** The parts of the Servlet API that the container does not have. */
final class UnsupportedServletApi {
  private UnsupportedServletApi() {}

  /** An object on which every call makes the answer unsupported, for a wrapper to fall back on. */
  static <T> T everything(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            UnsupportedServletApi.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> {
              throw of(type.getSimpleName() + "." + method.getName());
            }));
  }

  static RunStopped of(String what) {
    return JdbcServer.refuse(
        Status.UNSUPPORTED, "This is valid in a servlet, but Lectern does not have " + what + ".");
  }
}
