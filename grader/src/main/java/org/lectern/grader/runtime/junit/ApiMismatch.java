package org.lectern.grader.runtime.junit;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.MemberLookup;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.TypeMatcher;

/** Says why a project's tests do not compile with an answer, by comparing it with the solution. */
record ApiMismatch(ProgramInstance solution, ProgramInstance answer) {
  /**
   * The first difference in a member that the failing line names. It tells nothing of a hidden test
   * but the signature that it needs.
   *
   * @throws MissingMemberException if the answer lacks a class that the tests name
   */
  Optional<String> find(Set<String> testWords, Set<String> lineWords) {
    List<Class<?>> types =
        solution.classes().stream()
            .filter(
                type -> type.getCanonicalName() != null && !Modifier.isPrivate(type.getModifiers()))
            .toList();
    for (Class<?> type : types) {
      if (testWords.contains(type.getSimpleName())) {
        MemberLookup.type(answer, type);
      }
    }
    return types.stream()
        .filter(type -> answer.has(type.getName()))
        .flatMap(
            type ->
                members(type)
                    .filter(
                        member ->
                            !Modifier.isPrivate(member.getModifiers())
                                && lineWords.contains(name(member))))
        .map(member -> difference(member, answer.type(member.getDeclaringClass().getName())))
        .filter(words -> !words.isEmpty())
        .findFirst();
  }

  private static String difference(Member wanted, Class<?> type) {
    List<Member> all = new ArrayList<>();
    addWithInherited(type, all);
    List<Member> named =
        all.stream()
            .filter(
                each ->
                    each.getClass() == wanted.getClass() && each.getName().equals(wanted.getName()))
            .toList();
    String owner = TypeMatcher.name(type);
    if (named.isEmpty()) {
      String sort =
          wanted instanceof Field field
              ? field.isEnumConstant() ? "constant" : "field"
              : wanted instanceof Method ? "method" : "constructor";
      List<String> names =
          all.stream()
              .filter(each -> each.getClass() == wanted.getClass())
              .map(Member::getName)
              .toList();
      return "Your %s has no %s %s.%s"
          .formatted(
              owner, sort, declaration(wanted), MemberLookup.misspelt(wanted.getName(), names));
    }
    Member yours =
        named.stream()
            .filter(each -> parameters(each).equals(parameters(wanted)))
            .findFirst()
            .orElse(named.get(0));
    if (!parameters(yours).equals(parameters(wanted)) || !result(yours).equals(result(wanted))) {
      return "The task asks for %s in %s, but yours is %s."
          .formatted(declaration(wanted), owner, declaration(yours));
    }
    String subject = "In " + owner + ", " + declaration(yours) + " must ";
    if (Modifier.isPrivate(yours.getModifiers())) {
      return subject + "not be private.";
    } else if (Modifier.isStatic(wanted.getModifiers())
        && !Modifier.isStatic(yours.getModifiers())) {
      return subject + "be static.";
    }
    return "";
  }

  private static void addWithInherited(@Nullable Class<?> type, List<Member> all) {
    if (type != null) {
      members(type).forEach(all::add);
      addWithInherited(type.getSuperclass(), all);
      Stream.of(type.getInterfaces()).forEach(parent -> addWithInherited(parent, all));
    }
  }

  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredMethods(), type.getDeclaredFields(), type.getDeclaredConstructors())
        .flatMap(members -> Stream.of(members).sorted(Comparator.comparing(Object::toString)))
        .filter(member -> !member.isSynthetic());
  }

  private static String name(Member member) {
    return member instanceof Constructor<?>
        ? member.getDeclaringClass().getSimpleName()
        : member.getName();
  }

  private static String parameters(Member member) {
    return member instanceof Executable called ? Arrays.toString(called.getParameterTypes()) : "";
  }

  private static String result(Member member) {
    return member instanceof Method method
        ? method.getGenericReturnType().getTypeName()
        : member instanceof Field field ? field.getGenericType().getTypeName() : "";
  }

  private static String declaration(Member member) {
    if (member instanceof Field field) {
      return (field.isEnumConstant() ? "" : TypeMatcher.name(field.getGenericType()) + " ")
          + field.getName();
    }
    return MemberLookup.signature((Executable) member);
  }
}
