package org.lectern.grader.runtime.jvm.compile;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.text.Spelling;

/** Explains a use of a field or method that its type does not have. */
final class UnknownMembers {
  /** Where a type is looked for, since the compiler gives only its simple name. */
  private static final List<String> HOMES =
      List.of(
          "",
          "java.lang.",
          "java.util.",
          "java.util.Map$",
          "java.util.concurrent.",
          "java.util.concurrent.atomic.",
          "java.util.function.",
          "java.util.regex.",
          "java.util.stream.",
          "java.io.",
          "java.math.",
          "java.nio.charset.",
          "java.nio.file.",
          "java.security.",
          "java.sql.",
          "java.text.",
          "java.time.",
          "java.time.format.",
          "java.time.temporal.",
          "jakarta.servlet.",
          "jakarta.servlet.http.");

  private static final List<String> SIZES = List.of("length", "size");

  private final JavaSource source;
  private final Set<String> seen = new HashSet<>();

  /** How each member is written: a method has parentheses. */
  private final Map<String, String> members = new TreeMap<>();

  private UnknownMembers(JavaSource source) {
    this.source = source;
  }

  static String explain(String sort, String name, String owner, JavaSource source) {
    String type = owner.endsWith("]") ? "[]" : owner.replaceAll("<.*", "");
    UnknownMembers known = new UnknownMembers(source);
    known.add(type);
    Map<String, String> members = known.members;
    boolean field = sort.equals("variable");
    Optional<String> size = SIZES.stream().filter(members::containsKey).findFirst();
    if (SIZES.contains(name) && size.isPresent()) {
      return "the size of a value of type " + owner + " is written ." + members.get(size.get());
    }
    if (field && (name + "()").equals(members.get(name))) {
      return name + " is a method, so it needs parentheses: " + name + "()";
    }
    if (!field && name.equals(members.get(name))) {
      return name + " is a field, so it has no parentheses.";
    }
    if (type.equals("Object") && source.tokens().stream().anyMatch(token -> token.is("->"))) {
      return "Java takes this for an Object, which has no "
          + name
          + ". Give the lambda's parameter its type, as in (String s) ->, or use a method reference.";
    }
    if (members.isEmpty()) {
      known.addUsed();
    }
    members.remove(name);
    String advice =
        Spelling.nearest(name, members.keySet())
            .or(() -> Spelling.nearest(name, SIZES).flatMap(meant -> size))
            .map(meant -> " Did you mean " + (field ? members.get(meant) : call(meant, members)))
            .map(question -> question + "?")
            .orElse("");
    return "%s has no %s %s.%s"
        .formatted(owner.isEmpty() ? "this" : owner, field ? "field" : sort, name, advice);
  }

  /** What to write in place of a name that has parentheses after it already. */
  private static String call(String meant, Map<String, String> members) {
    return meant.equals(members.get(meant)) ? meant + ", without parentheses" : meant;
  }

  private void add(String type) {
    if (type.equals("[]")) {
      members.putAll(Map.of("length", "length", "clone", "clone()"));
      add("Object");
    } else if (seen.add(type) && !addDeclared(type.substring(type.lastIndexOf('.') + 1))) {
      HOMES.forEach(home -> addFromLibrary(home + type.replaceFirst("^Map\\.", "")));
    }
  }

  private void addFromLibrary(String className) {
    Class<?> type;
    try {
      type = Class.forName(className, false, UnknownMembers.class.getClassLoader());
    } catch (ClassNotFoundException elsewhere) {
      return;
    }
    if (Modifier.isPublic(type.getModifiers())) {
      for (Field field : type.getFields()) {
        members.put(field.getName(), field.getName());
      }
      for (Method method : type.getMethods()) {
        members.put(method.getName(), method.getName() + "()");
      }
    }
  }

  /** Adds the members of a type that the code declares, and says whether it does. */
  private boolean addDeclared(String type) {
    List<JavaToken> tokens = source.tokens();
    for (int i = 1; i < tokens.size(); i++) {
      JavaToken sort = tokens.get(i - 1);
      if (tokens.get(i).is(type) && sort.declaresType()) {
        add(sort.is("enum") ? "Enum" : "Object");
        addBody(tokens, addHeader(tokens, i + 1), sort.is("enum"));
        return true;
      }
    }
    return false;
  }

  /** Adds a record's components and what the type inherits, and gives the place of its body. */
  private int addHeader(List<JavaToken> tokens, int start) {
    int at = start;
    int angles = 0;
    boolean parents = false;
    for (; at + 1 < tokens.size() && !tokens.get(at).is("{"); at++) {
      JavaToken token = tokens.get(at);
      angles += token.is("<") ? 1 : token.is(">") ? -1 : 0;
      if (angles > 0) {
        continue;
      }
      parents = token.isAny("extends", "implements") || (parents && !token.is("permits"));
      if (token.isName() && parents) {
        add(token.text());
      } else if (token.isName() && tokens.get(at + 1).isAny(",", ")")) {
        members.put(token.text(), token.text() + "()");
      }
    }
    return at;
  }

  private void addBody(List<JavaToken> tokens, int open, boolean isEnum) {
    int depth = 1;
    boolean constants = isEnum;
    for (int at = open + 1; depth > 0 && at + 1 < tokens.size(); at++) {
      JavaToken token = tokens.get(at);
      JavaToken before = tokens.get(at - 1);
      JavaToken after = tokens.get(at + 1);
      depth += token.isAny("{", "(") ? 1 : token.isAny("}", ")") ? -1 : 0;
      constants &= depth > 1 || !token.is(";");
      boolean typed =
          before.isName()
              || before.isAny("]", ">", ",")
              || (before.kind() == JavaToken.Kind.KEYWORD && !before.isAny("new", "throws"));
      if (depth == 1 && token.isName() && !seen.contains(token.text())) {
        if (constants || (typed && after.isAny("=", ";", ","))) {
          members.putIfAbsent(token.text(), token.text());
        } else if (typed && after.is("(")) {
          members.put(token.text(), token.text() + "()");
        }
      }
    }
  }

  /** For a type that the exercise gives, the best guess is what the code has after other dots. */
  private void addUsed() {
    List<JavaToken> tokens = source.tokens();
    for (int i = 1; i + 1 < tokens.size(); i++) {
      String name = tokens.get(i).text();
      if (tokens.get(i - 1).is(".")) {
        members.put(name, tokens.get(i + 1).is("(") ? name + "()" : name);
      }
    }
  }
}
