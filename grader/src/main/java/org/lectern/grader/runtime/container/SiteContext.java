package org.lectern.grader.runtime.container;

import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.annotation.WebServlet;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.http.MediaTypes;

/** What all servlets of a site share: the {@link ServletContext}. */
final class SiteContext {
  private final ScopedAttributes attributes = new ScopedAttributes();
  private final ServletContainer container;
  private final ServletContext context;

  SiteContext(ServletContainer container) {
    this.container = container;
    this.context =
        (ServletContext)
            Proxy.newProxyInstance(
                SiteContext.class.getClassLoader(),
                new Class<?>[] {ServletContext.class},
                this::answer);
  }

  ServletContext context() {
    return context;
  }

  ScopedAttributes attributes() {
    return attributes;
  }

  /** A servlet's settings. There is no web.xml, so it has only those of its annotation. */
  ServletConfig configOf(Class<?> servlet) {
    Map<String, String> parameters = new LinkedHashMap<>();
    WebServlet annotation = servlet.getAnnotation(WebServlet.class);
    if (annotation != null) {
      Stream.of(annotation.initParams()).forEach(each -> parameters.put(each.name(), each.value()));
    }
    return new ServletConfig() {
      @Override
      public String getServletName() {
        return servlet.getName();
      }

      @Override
      public ServletContext getServletContext() {
        return context;
      }

      @Override
      public @Nullable String getInitParameter(String name) {
        return parameters.get(name);
      }

      @Override
      public Enumeration<String> getInitParameterNames() {
        return Collections.enumeration(parameters.keySet());
      }
    };
  }

  private @Nullable Object answer(Object self, Method method, Object[] arguments) {
    switch (method.getName()) {
      case "setAttribute" -> attributes.set((String) arguments[0], arguments[1]);
      case "removeAttribute" -> attributes.set((String) arguments[0], null);
      case "log" ->
          System.err.println(
              Stream.of(arguments).map(String::valueOf).collect(Collectors.joining(": ")));
      default -> {
        return read(self, method.getName(), arguments);
      }
    }
    return null;
  }

  private SiteDispatcher dispatcher(String path) {
    if (!path.startsWith("/")) {
      throw new IllegalArgumentException(
          "Path [" + path + "] does not start with a \"/\" character");
    }
    return new SiteDispatcher(container, "/", path);
  }

  private @Nullable Object read(Object self, String name, Object[] arguments) {
    return switch (name) {
      case "getAttribute" -> attributes.get((String) arguments[0]);
      case "getAttributeNames" -> attributes.names();
      case "getContextPath" -> "";
      case "getInitParameter" -> null;
      case "getMimeType" -> MediaTypes.of((String) arguments[0]);
      case "getRequestDispatcher" -> dispatcher((String) arguments[0]);
      case "equals" -> self == arguments[0];
      case "hashCode" -> 0;
      case "toString" -> "ServletContext";
      default -> throw UnsupportedServletApi.of("ServletContext." + name);
    };
  }
}
