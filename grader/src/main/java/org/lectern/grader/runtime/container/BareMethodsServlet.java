package org.lectern.grader.runtime.container;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.lectern.grader.runtime.jvm.compile.Bytecode;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/** The servlet of an answer that is only a {@code doGet} or a {@code doPost}, with no class. */
final class BareMethodsServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  private final transient Map<String, Method> methods;

  private BareMethodsServlet(Map<String, Method> methods) {
    this.methods = methods;
  }

  static Optional<HttpServlet> of(ProgramInstance answer) {
    Map<String, Method> methods = new HashMap<>();
    for (Method method : answer.type(Bytecode.WRAPPER).getDeclaredMethods()) {
      if (method.getName().matches("do(Get|Post)")
          && List.of(method.getParameterTypes())
              .equals(List.of(HttpServletRequest.class, HttpServletResponse.class))) {
        method.setAccessible(true);
        methods.put(method.getName().substring("do".length()).toUpperCase(Locale.ROOT), method);
      }
    }
    return methods.isEmpty() ? Optional.empty() : Optional.of(new BareMethodsServlet(methods));
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    Method method = methods.get(request.getMethod());
    if (method == null) {
      super.service(request, response);
      return;
    }
    try {
      method.invoke(null, request, response);
    } catch (ReflectiveOperationException e) {
      throw new ServletException(e.getCause());
    }
  }
}
