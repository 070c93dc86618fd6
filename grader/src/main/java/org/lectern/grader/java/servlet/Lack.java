package org.lectern.grader.java.servlet;

import java.lang.reflect.Proxy;
import org.lectern.grader.java.guard.Stop;
import org.lectern.grader.java.jdbc.Server;
import org.lectern.grader.verdict.Status;

/** The parts of the Servlet API that the container does not have. */
final class Lack {
  private Lack() {}

  /** An object on which every call makes the answer unsupported, for a wrapper to fall back on. */
  static <T> T everything(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            Lack.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> {
              throw of(type.getSimpleName() + "." + method.getName());
            }));
  }

  static Stop of(String what) {
    return Server.refuse(
        Status.UNSUPPORTED, "This is valid in a servlet, but Lectern does not have " + what + ".");
  }
}
