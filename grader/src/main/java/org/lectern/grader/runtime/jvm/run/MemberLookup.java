package org.lectern.grader.runtime.jvm.run;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.compile.Bytecode;
import org.lectern.grader.text.Spelling;

/**
 * Finds what an answer has in place of a member of the solution. A method that needs no object may
 * be in any class, static or not. Each search throws a {@link MissingMemberException} that says
 * what is missing.
 */
public final class MemberLookup {
  private MemberLookup() {}

  /** Finds a method that tests or comparisons call on the class with the given name. */
  public static Method method(
      ProgramInstance answer, String owner, Method wanted, boolean needsNoObject) {
    List<Method> all = methods(answer, owner, needsNoObject);
    List<Method> named =
        all.stream().filter(each -> each.getName().equals(wanted.getName())).toList();
    Method found =
        named.stream()
            .filter(each -> TypeMatcher.fits(each, wanted) && (!needsNoObject || isCallable(each)))
            .min(Comparator.comparing(each -> !TypeMatcher.hasSameParameters(each, wanted)))
            .orElseThrow(() -> missing(owner, wanted, named, all));
    found.trySetAccessible();
    return found;
  }

  /** The answer's method that would fit, if it were not void. */
  public static @Nullable Method voidVersion(
      ProgramInstance answer, String owner, Method wanted, boolean needsNoObject) {
    return methods(answer, owner, needsNoObject).stream()
        .filter(each -> each.getName().equals(wanted.getName()))
        .filter(each -> each.getReturnType() == void.class)
        .filter(each -> TypeMatcher.hasSameParameters(each, wanted))
        .filter(each -> !needsNoObject || isCallable(each))
        .filter(Method::trySetAccessible)
        .findFirst()
        .orElse(null);
  }

  private static List<Method> methods(ProgramInstance answer, String owner, boolean needsNoObject) {
    List<Method> all = new ArrayList<>();
    for (Class<?> type : searched(answer, owner, needsNoObject)) {
      Arrays.stream(type.getDeclaredMethods())
          .filter(method -> !method.isSynthetic() && !method.getName().startsWith("$"))
          .sorted(Comparator.comparing(Method::toString))
          .forEach(all::add);
    }
    if (!needsNoObject) {
      all.addAll(List.of(answer.type(owner).getMethods()));
    }
    return all;
  }

  public static Field field(ProgramInstance answer, String owner, Field wanted) {
    boolean isStatic = Modifier.isStatic(wanted.getModifiers());
    String noun = owner.equals(Bytecode.WRAPPER) ? "variable " : "field ";
    TreeSet<String> names = new TreeSet<>();
    for (Class<?> type : searched(answer, owner, isStatic)) {
      for (Field field : type.getDeclaredFields()) {
        if (isStatic && !Modifier.isStatic(field.getModifiers())) {
          continue;
        }
        if (field.getName().equals(wanted.getName())) {
          if (!TypeMatcher.gives(field.getGenericType(), wanted.getGenericType())) {
            throw new MissingMemberException(
                "The %s%s should have type %s, but yours has type %s."
                    .formatted(
                        noun,
                        wanted.getName(),
                        TypeMatcher.name(wanted.getGenericType()),
                        TypeMatcher.name(field.getGenericType())));
          }
          field.setAccessible(true);
          return field;
        }
        names.add(field.getName());
      }
    }
    throw new MissingMemberException(
        subject(owner)
            + " has no "
            + noun
            + wanted.getName()
            + " of type "
            + TypeMatcher.name(wanted.getGenericType())
            + (owner.equals(Bytecode.WRAPPER) ? " outside all braces." : ".")
            + misspelt(wanted.getName(), names));
  }

  /** Checks that the answer has a class, as the solution does. */
  public static Class<?> type(ProgramInstance answer, Class<?> wanted) {
    if (!answer.has(wanted.getName())) {
      String home = wanted.getPackageName();
      if (!wanted.isMemberClass()
          && answer.classes().stream()
              .anyMatch(
                  each ->
                      !each.getPackageName().equals(home)
                          && each.getSimpleName().equals(wanted.getSimpleName()))) {
        throw new MissingMemberException(
            home.isEmpty()
                ? "Your "
                    + wanted.getSimpleName()
                    + " must be in no package. Remove its package line."
                : "Your %s must be in the package %s. Begin its file with: package %2$s;"
                    .formatted(wanted.getSimpleName(), home));
      }
      String sort =
          wanted.isInterface()
              ? "interface"
              : wanted.isEnum() ? "enum" : wanted.isRecord() ? "record" : "class";
      List<String> names = answer.classes().stream().map(Class::getSimpleName).toList();
      throw new MissingMemberException(
          "Your code has no %s %s.%s"
              .formatted(sort, TypeMatcher.name(wanted), misspelt(wanted.getSimpleName(), names)));
    }
    return answer.type(wanted.getName());
  }

  /** The answer's class in place of one of the solution's, or else the class itself. */
  public static Class<?> counterpart(ProgramInstance answer, Class<?> wanted) {
    if (wanted.isArray()) {
      return counterpart(answer, wanted.getComponentType()).arrayType();
    }
    return ProgramInstance.declares(wanted) ? type(answer, wanted) : wanted;
  }

  public static Constructor<?> constructor(ProgramInstance answer, Constructor<?> wanted) {
    for (Constructor<?> own : type(answer, wanted.getDeclaringClass()).getDeclaredConstructors()) {
      if (TypeMatcher.hasSameParameters(own, wanted)) {
        own.setAccessible(true);
        return own;
      }
    }
    throw new MissingMemberException("Your code has no constructor " + signature(wanted) + ".");
  }

  /** A declaration as the learner would write it, without modifiers. */
  public static String signature(Executable member) {
    String name =
        member instanceof Method method
            ? TypeMatcher.name(method.getGenericReturnType()) + " " + method.getName()
            : member.getDeclaringClass().getSimpleName();
    return Arrays.stream(member.getParameters())
        .map(each -> TypeMatcher.name(each.getParameterizedType()) + " " + each.getName())
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  /** Whether a method is static, or an object for it can be made without arguments. */
  static boolean isCallable(Method method) {
    Class<?> type = method.getDeclaringClass();
    return Modifier.isStatic(method.getModifiers())
        || (!Modifier.isAbstract(type.getModifiers())
            && Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(each -> each.getParameterCount() == 0));
  }

  private static List<Class<?>> searched(ProgramInstance answer, String owner, boolean anywhere) {
    List<Class<?>> types = new ArrayList<>();
    Class<?> type = answer.has(owner) ? answer.type(owner) : null;
    for (; type != null && ProgramInstance.declares(type); type = type.getSuperclass()) {
      types.add(type);
    }
    if (anywhere) {
      answer.classes().stream().filter(each -> !types.contains(each)).forEach(types::add);
    }
    return types;
  }

  private static MissingMemberException missing(
      String owner, Method wanted, List<Method> named, List<Method> all) {
    if (named.isEmpty()) {
      return new MissingMemberException(
          "%s has no method %s.%s"
              .formatted(
                  subject(owner),
                  signature(wanted),
                  misspelt(wanted.getName(), all.stream().map(Method::getName).toList())));
    }
    Method yours = named.get(0);
    return new MissingMemberException(
        TypeMatcher.fits(yours, wanted)
            ? "Make " + wanted.getName() + " static, so that it can be called without an object."
            : "The task asks for %s, but yours is %s."
                .formatted(signature(wanted), signature(yours)));
  }

  private static String subject(String owner) {
    return owner.equals(Bytecode.WRAPPER) ? "Your code" : "Your " + owner.replace('$', '.');
  }

  /** A sentence on the name that the learner wrote in place of the wanted one, or nothing. */
  public static String misspelt(String wanted, Collection<String> names) {
    return Spelling.nearest(wanted, names)
        .map(
            yours ->
                " You wrote "
                    + yours
                    + (yours.equalsIgnoreCase(wanted)
                        ? ", and letter case counts in Java."
                        : ". Check the spelling."))
        .orElse("");
  }
}
