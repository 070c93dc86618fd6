package org.lectern.grader.runtime.junit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.lectern.grader.course.BrokenExerciseException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;

/** Makes sure that JUnit finds every test of {@code tests.jsh}, or else refuses the exercise. */
final class TestClasses {
  private static final String NESTED = Type.getDescriptor(Nested.class);

  private TestClasses() {}

  /** JUnit passes over what is private, and over an inner class that is not marked as nested. */
  static void reveal(ClassNode type) {
    if (type.visibleAnnotations != null) {
      type.visibleAnnotations.removeIf(mark -> mark.desc.equals(NESTED));
    }
    for (InnerClassNode inner : type.innerClasses) {
      if (inner.name.startsWith(TestFile.CLASS) && inner.outerName != null) {
        inner.access &= ~Opcodes.ACC_PRIVATE;
        if (inner.name.equals(type.name)
            && (inner.access & (Opcodes.ACC_STATIC | Opcodes.ACC_ABSTRACT)) == 0) {
          type.visitAnnotation(NESTED, true);
        }
      }
    }
  }

  /** The names of the classes from which JUnit reaches all tests. */
  static List<String> roots(List<Class<?>> classes) {
    List<Method> tests =
        classes.stream()
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> !method.isSynthetic())
            .filter(method -> AnnotationSupport.isAnnotated(method, Testable.class))
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    tests.forEach(TestClasses::checkForm);
    if (tests.stream().allMatch(test -> isFile(test.getDeclaringClass()))) {
      return List.of(TestFile.CLASS);
    }
    List<Class<?>> roots = new ArrayList<>(classes);
    roots.removeIf(type -> !isStatic(type) || Modifier.isAbstract(type.getModifiers()));
    roots.sort(Comparator.comparing(Class::getName));
    Set<Method> found = JUnitPlatform.discover(roots);
    for (Method test : tests) {
      if (!found.contains(test)) {
        throw neverRuns(test, whyNotFound(test.getDeclaringClass()));
      }
      checkHidden(test);
    }
    return roots.stream().map(Class::getName).toList();
  }

  private static void checkForm(Method test) {
    boolean factory = AnnotationSupport.isAnnotated(test, TestFactory.class);
    if (Modifier.isPrivate(test.getModifiers()) || Modifier.isStatic(test.getModifiers())) {
      throw neverRuns(test, "It must not be private or static.");
    } else if (Modifier.isAbstract(test.getModifiers())) {
      throw neverRuns(test, "It has no body.");
    } else if (factory == (test.getReturnType() == void.class)) {
      throw neverRuns(
          test, factory ? "It must return its dynamic tests." : "It must not return a value.");
    }
  }

  /** A static class does not take the tags of the class around it. */
  private static void checkHidden(Method test) {
    boolean hidden = false;
    boolean meant = false;
    boolean inherits = true;
    for (Class<?> type = test.getDeclaringClass(); !isFile(type); type = type.getEnclosingClass()) {
      boolean tagged = isHidden(AnnotationSupport.findRepeatableAnnotations(type, Tag.class));
      meant |= tagged;
      hidden |= tagged && inherits;
      inherits &= !isStatic(type);
    }
    if (meant
        && !hidden
        && !isHidden(AnnotationSupport.findRepeatableAnnotations(test, Tag.class))) {
      throw fault(test, "would not be hidden. Its static class needs @Tag(\"hidden\") too.");
    }
  }

  private static boolean isHidden(List<Tag> tags) {
    return tags.stream().anyMatch(tag -> tag.value().equals(JUnitPlatform.HIDDEN));
  }

  private static String whyNotFound(Class<?> home) {
    for (Class<?> type = home; !isFile(type); type = type.getEnclosingClass()) {
      if (!type.isMemberClass()) {
        return "Its class is local or anonymous. Declare the class outside all methods.";
      } else if (Modifier.isAbstract(type.getModifiers())) {
        return type.getSimpleName() + " is abstract, and no class inherits this test from it.";
      }
    }
    return "JUnit does not take its class for a test class.";
  }

  private static boolean isFile(Class<?> type) {
    return type.getName().equals(TestFile.CLASS);
  }

  private static boolean isStatic(Class<?> type) {
    return type.isMemberClass() && Modifier.isStatic(type.getModifiers());
  }

  private static BrokenExerciseException neverRuns(Method test, String cause) {
    return fault(test, "would never run. " + cause);
  }

  private static BrokenExerciseException fault(Method test, String words) {
    Class<?> home = test.getDeclaringClass();
    String prefix = isFile(home) || home.isAnonymousClass() ? "" : home.getSimpleName() + ".";
    return new BrokenExerciseException(
        "tests.jsh: the test " + prefix + test.getName() + " " + words);
  }
}
