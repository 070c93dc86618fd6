package org.lectern.grader.runtime.jvm.guard;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.ResourceText;
import org.objectweb.asm.Type;

/** The JDK members that an answer may use. The resource {@code allowed.txt} explains its format. */
public final class AllowList {
  private final Set<String> whole = new HashSet<>();
  private final Map<String, List<String>> only = new HashMap<>();
  private final Map<String, List<String>> except = new HashMap<>();
  private final Map<String, Boolean> decided = new HashMap<>();

  /** The list for every answer, widened by further resources of the same format. */
  public AllowList(String... more) {
    read("allowed.txt");
    List.of(more).forEach(this::read);
  }

  private void read(String resource) {
    for (String line : ResourceText.read(AllowList.class, resource).split("\n")) {
      if (!line.isBlank() && !line.startsWith("#")) {
        add(line.strip());
      }
    }
  }

  private void add(String line) {
    int brace = line.indexOf('{');
    List<String> words = List.of(line.split(" "));
    if (brace >= 0) {
      for (String name : line.substring(brace + 1, line.length() - 1).split(" ")) {
        whole.add(line.substring(0, brace) + name);
      }
    } else if (words.size() == 1) {
      whole.add(line);
    } else {
      (words.get(1).equals("only") ? only : except)
          .computeIfAbsent(words.get(0), name -> new ArrayList<>())
          .addAll(words.subList(2, words.size()));
    }
  }

  /** Whether code may use a member through a class, which is given by its internal name. */
  boolean allows(String owner, String name, String descriptor) {
    return decided.computeIfAbsent(
        owner + ' ' + name + descriptor, key -> decide(owner, name, descriptor));
  }

  /** Whether a class may extend or implement one that is not the answer's own. */
  boolean allowsParent(String internalName) {
    return internalName.startsWith("java/") || whole.contains(internalName.replace('/', '.'));
  }

  /** Whether a JDK class declares or inherits a member. */
  static boolean has(String owner, String name, String descriptor) {
    Class<?> type = jdkClass(owner);
    return type == null || declarer(type, name, descriptor) != null;
  }

  private boolean decide(String owner, String name, String descriptor) {
    Class<?> type = jdkClass(owner);
    if (type == null) {
      return false;
    }
    String member = name.equals("<init>") ? "new" : name;
    Class<?> declarer = name.equals("<init>") ? type : declarer(type, name, descriptor);
    return declarer != null
        && lists(declarer, member, descriptor)
        && (declarer == Object.class || lists(type, member, descriptor));
  }

  private boolean lists(Class<?> type, String member, String descriptor) {
    String name = type.getName();
    if (only.containsKey(name)) {
      return matches(only.get(name), member, descriptor);
    }
    if (except.containsKey(name)) {
      return !matches(except.get(name), member, descriptor);
    }
    return whole.contains(name)
        || whole.contains(type.getPackageName() + ".*")
        || (Throwable.class.isAssignableFrom(type) && name.startsWith("java."))
        || (type.getDeclaringClass() != null
            && lists(type.getDeclaringClass(), member, descriptor));
  }

  private static boolean matches(List<String> patterns, String member, String descriptor) {
    Type[] parameters =
        descriptor.startsWith("(") ? Type.getArgumentTypes(descriptor) : new Type[0];
    String first = parameters.length == 0 ? "" : parameters[0].getClassName();
    String call = member + "(" + first.substring(first.lastIndexOf('.') + 1);
    for (String pattern : patterns) {
      if (pattern.equals(member)
          || pattern.equals(call)
          || (pattern.endsWith("*") && member.startsWith(pattern.replace("*", "")))) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Class<?> declarer(Class<?> type, String name, String descriptor) {
    if (descriptor.startsWith("(")) {
      String parameters = descriptor.substring(0, descriptor.indexOf(')') + 1);
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(name)
            && Type.getMethodDescriptor(method).startsWith(parameters)) {
          return type;
        }
      }
    } else {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          return type;
        }
      }
    }
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    if (type != Object.class) {
      parents.add(0, Objects.requireNonNullElse(type.getSuperclass(), Object.class));
    }
    for (Class<?> parent : parents) {
      Class<?> declarer = declarer(parent, name, descriptor);
      if (declarer != null) {
        return declarer;
      }
    }
    return null;
  }

  private static @Nullable Class<?> jdkClass(String internalName) {
    try {
      return Class.forName(
          internalName.replace('/', '.'),
          false,
          internalName.matches("jakarta/servlet/.*|org/junit/jupiter/api/Assertions")
              ? AllowList.class.getClassLoader()
              : ClassLoader.getPlatformClassLoader());
    } catch (ClassNotFoundException notInTheJdk) {
      return null;
    }
  }
}
