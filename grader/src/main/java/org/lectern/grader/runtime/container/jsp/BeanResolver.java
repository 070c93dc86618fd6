package org.lectern.grader.runtime.container.jsp;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.Spelling;

/**
 * Reads a record's components and a bean's getters. It calls only what the learner wrote, and so
 * what the allow-list has seen: a getter of the JDK's could lead to a class loader or a file.
 */
record BeanResolver(Predicate<Class<?>> isLearners) {
  static final BeanResolver NONE = new BeanResolver(type -> false);

  private static final Set<Class<?>> TIMES =
      Set.of(LocalDate.class, LocalTime.class, LocalDateTime.class);

  /** A view asks for the same properties in each row, and listing a class's methods is slow. */
  private static final ClassValue<Map<String, List<Method>>> CANDIDATES =
      new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
          return candidates(type);
        }
      };

  @Nullable Object property(Object bean, String name) {
    Method reader = reader(bean.getClass(), name);
    if (reader == null) {
      throw JspPageException.error(
          isLearners.test(bean.getClass())
              ? "%s has no property %s.%s A view reads a record's components, and a class's public getters such as getTitle()."
                  .formatted(
                      bean.getClass().getSimpleName(),
                      name,
                      Spelling.suggestion(name, properties(bean.getClass())))
              : "the value " + bean + " has no property " + name + " that a view can read.");
    }
    if (!Modifier.isPublic(bean.getClass().getModifiers())
        && !isReachable(bean.getClass(), reader)) {
      throw JspPageException.error(
          "%1$s is not public, so Tomcat cannot read its %2$s. Write public %3$s %1$s."
              .formatted(
                  bean.getClass().getSimpleName(),
                  name,
                  bean.getClass().isRecord() ? "record" : "class"));
    }
    try {
      reader.trySetAccessible();
      return reader.invoke(bean);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error stop) {
        throw stop;
      }
      throw JspPageException.error(reader.getName() + "() threw " + e.getCause() + ".");
    } catch (IllegalAccessException e) {
      throw JspPageException.error("a view cannot call " + reader.getName() + "().");
    }
  }

  /** EL is in another package. It can also reach a bean's getter through a public supertype. */
  private static boolean isReachable(Class<?> type, Method reader) {
    if (Modifier.isPublic(type.getModifiers())) {
      return Stream.of(type.getMethods()).anyMatch(each -> each.getName().equals(reader.getName()));
    }
    return !type.isRecord()
        && Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
            .anyMatch(parent -> isReachable(parent, reader));
  }

  private @Nullable Method reader(Class<?> type, String name) {
    if (isOpen(type)) {
      for (Method method : CANDIDATES.get(type).getOrDefault(name, List.of())) {
        if (isOpen(method.getDeclaringClass())) {
          return method;
        }
      }
    }
    return null;
  }

  private List<String> properties(Class<?> type) {
    return CANDIDATES.get(type).keySet().stream()
        .filter(name -> reader(type, name) != null)
        .toList();
  }

  /** By a property's name, the methods that could give it, the best first. */
  private static Map<String, List<Method>> candidates(Class<?> type) {
    Map<String, List<Method>> found = new TreeMap<>();
    for (Method method : type.getMethods()) {
      if (method.getParameterCount() > 0 || Modifier.isStatic(method.getModifiers())) {
        continue;
      }
      String name = method.getName();
      int prefix =
          name.startsWith("get")
              ? 3
              : name.startsWith("is") && method.getReturnType() == boolean.class
                  ? 2
                  : name.length();
      if (type.isRecord()) {
        // Tomcat calls a record's method of that very name, be it a component or not.
        found.computeIfAbsent(name, unused -> new ArrayList<>()).add(0, method);
      }
      if (prefix < name.length()) {
        found
            .computeIfAbsent(propertyName(name.substring(prefix)), unused -> new ArrayList<>())
            .add(method);
      }
    }
    return found;
  }

  private boolean isOpen(Class<?> type) {
    return TIMES.contains(type) || isLearners.test(type);
  }

  /** By the JavaBeans rule, getTitle reads title but getURL reads URL. */
  private static String propertyName(String capitalised) {
    return capitalised.length() > 1 && Character.isUpperCase(capitalised.charAt(1))
        ? capitalised
        : Character.toLowerCase(capitalised.charAt(0)) + capitalised.substring(1);
  }
}
