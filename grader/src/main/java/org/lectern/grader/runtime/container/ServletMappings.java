package org.lectern.grader.runtime.container;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.jvm.run.MissingMemberException;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/** Finds an answer's servlets, and the address of each. */
final class ServletMappings {
  private static final Pattern ADDRESS = Pattern.compile("|/.*|\\*\\.[^/]+");
  private static final Pattern UNNAMED = Pattern.compile("\\$\\d");

  private ServletMappings() {}

  /**
   * New servlets, not yet initialised, by their URL patterns.
   *
   * @throws MissingMemberException if the answer has none, or they cannot be deployed
   */
  static Map<String, HttpServlet> of(ProgramInstance answer, SiteDeployment deployment)
      throws ReflectiveOperationException {
    Map<String, HttpServlet> given = new TreeMap<>();
    Map<String, HttpServlet> own = new TreeMap<>();
    List<Class<?>> unmarked = new ArrayList<>();
    for (Class<?> type : answer.classes()) {
      WebServlet mark = type.getAnnotation(WebServlet.class);
      boolean isGiven = deployment.givenClasses().contains(type.getName());
      if (mark != null) {
        HttpServlet servlet = create(type);
        for (String pattern : mark.value().length > 0 ? mark.value() : mark.urlPatterns()) {
          map(isGiven ? given : own, pattern, servlet);
        }
      } else if (!isGiven && isServlet(type)) {
        unmarked.add(type);
      }
    }
    if (own.isEmpty()) {
      for (Class<?> type : unmarked) {
        if (unmarked.stream().noneMatch(other -> other != type && type.isAssignableFrom(other))) {
          map(own, deployment.address(), create(type));
        }
      }
      BareMethodsServlet.of(answer)
          .ifPresent(servlet -> own.putIfAbsent(deployment.address(), servlet));
    }
    given.putAll(own);
    if (given.isEmpty()) {
      throw new MissingMemberException(
          "Your code has no servlet yet. Write a class that extends HttpServlet, with a doGet or a doPost.");
    }
    return given;
  }

  private static boolean isServlet(Class<?> type) {
    return HttpServlet.class.isAssignableFrom(type)
        && !Modifier.isAbstract(type.getModifiers())
        && !UNNAMED.matcher(type.getName()).find();
  }

  private static HttpServlet create(Class<?> type) throws ReflectiveOperationException {
    if (!isServlet(type)) {
      throw new MissingMemberException(
          type.getName()
              + " is marked @WebServlet, so it must extend HttpServlet and not be abstract.");
    }
    try {
      requirePublic(type);
      return (HttpServlet) ProgramInstance.create(type);
    } catch (NoSuchMethodException missing) {
      throw new MissingMemberException(
          "The server makes your "
              + type.getName()
              + " itself, so it needs a constructor with no parameters.");
    }
  }

  private static void requirePublic(Class<?> type) throws NoSuchMethodException {
    String name = type.getSimpleName();
    if (!Modifier.isPublic(type.getModifiers())) {
      throw new MissingMemberException(
          "%1$s is not public, so Tomcat cannot make it, and answers with the status 500. Write public class %1$s."
              .formatted(name));
    } else if (!Modifier.isPublic(type.getDeclaredConstructor().getModifiers())) {
      throw new MissingMemberException(
          "The constructor of %1$s is not public, so Tomcat cannot call it, and answers with the status 500. Write public %1$s()."
              .formatted(name));
    }
  }

  private static void map(Map<String, HttpServlet> servlets, String pattern, HttpServlet servlet) {
    if (!ADDRESS.matcher(pattern).matches()) {
      throw new MissingMemberException(
          "A servlet's address starts with a slash. Write \"/" + pattern + "\".");
    }
    HttpServlet other = servlets.put(pattern, servlet);
    if (other != null && other != servlet) {
      throw new MissingMemberException(
          "%s and %s both answer at %s. Give each its own @WebServlet address."
              .formatted(other.getClass().getName(), servlet.getClass().getName(), pattern));
    }
  }
}
