package org.lectern.grader.runtime.jvm.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.Snippet;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The methods of given code, compiled once. Beside an answer the compiler sees {@code throw null;}
 * in their place, and the real bodies are put back into what it makes.
 */
final class GivenBodies {
  private final Map<String, MethodNode> methods = new HashMap<>();

  private GivenBodies() {}

  /**
   * Takes given code that was compiled alone. It is empty for code with nested classes, whose names
   * depend on the tests, or with the accessors that older language levels make for a body.
   */
  static Optional<GivenBodies> of(List<ClassNode> classes) {
    GivenBodies bodies = new GivenBodies();
    for (ClassNode type : classes) {
      if (type.name.matches("[^$]+\\$\\D.*")
          || type.methods.stream().anyMatch(method -> method.name.startsWith("access$"))) {
        return Optional.empty();
      }
      type.methods.forEach(method -> bodies.methods.put(key(type, method), method));
    }
    return Optional.of(bodies);
  }

  /** A member's tokens, with a stub for each body that compiles to one method and nothing else. */
  static List<JavaToken> stubbed(Snippet member) {
    List<JavaToken> tokens = member.tokens();
    if (!(member instanceof Snippet.Member)) {
      return tokens;
    }
    String name = GivenCode.key(member);
    int depthOfMethods = name.contains("(") ? 0 : 1;
    List<JavaToken> kept = new ArrayList<>();
    int depth = 0;
    for (int at = 0; at < tokens.size(); at++) {
      JavaToken token = tokens.get(at);
      kept.add(token);
      if (token.is("{") && depth == depthOfMethods && opensMethod(tokens, at, name)) {
        int end = partner(tokens, at, "{", "}", 1);
        if (isPlain(tokens.subList(at + 1, end))) {
          kept.add(new JavaToken(token.kind(), "throw null;", 0, token.position(), false));
          at = end - 1;
        }
      }
      depth += token.isAny("{", "(") ? 1 : token.isAny("}", ")") ? -1 : 0;
    }
    return kept;
  }

  /** Replaces each stub by a copy of the real method. */
  void restore(List<ClassNode> classes) {
    for (ClassNode type : classes) {
      type.methods.replaceAll(
          method -> {
            MethodNode real = methods.get(key(type, method));
            return real != null && isStub(method) ? copy(real) : method;
          });
    }
  }

  /** A constructor has more to do than its body says, so it keeps that. */
  private static boolean opensMethod(List<JavaToken> tokens, int brace, String className) {
    int at = brace - 1;
    while (at > 0 && (tokens.get(at).isName() || tokens.get(at).isAny(".", ","))) {
      at--;
    }
    at = tokens.get(at).is("throws") ? at - 1 : brace - 1;
    int name = tokens.get(at).is(")") ? partner(tokens, at, ")", "(", -1) - 1 : 0;
    if (name < 1 || !tokens.get(name).isName() || tokens.get(name).is(className)) {
      return false;
    }
    JavaToken type = tokens.get(name - 1);
    return (type.isName() && !type.declaresType())
        || type.isAny("void", "boolean", "int", "long", "double", ">", "]");
  }

  /** Lambdas, switches, assertions and classes each add something outside their method. */
  private static boolean isPlain(List<JavaToken> body) {
    for (int i = 0; i < body.size(); i++) {
      JavaToken token = body.get(i);
      if (token.isAny("->", "::", "switch", "assert") || token.declaresType()) {
        return false;
      } else if (token.is("{") && i > 0 && body.get(i - 1).is(")")) {
        JavaToken before = body.get(Math.max(0, partner(body, i - 1, ")", "(", -1) - 1));
        if (!before.isAny("if", "for", "while", "try", "catch")) {
          return false;
        }
      }
    }
    return true;
  }

  /** The index of the bracket that pairs with the one at {@code from}. */
  private static int partner(List<JavaToken> tokens, int from, String own, String other, int step) {
    int at = from;
    for (int depth = 1; depth > 0; ) {
      at += step;
      depth += tokens.get(at).is(own) ? 1 : tokens.get(at).is(other) ? -1 : 0;
    }
    return at;
  }

  private static boolean isStub(MethodNode method) {
    List<Integer> opcodes = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction.getOpcode() >= 0) {
        opcodes.add(instruction.getOpcode());
      }
    }
    return opcodes.equals(List.of(Opcodes.ACONST_NULL, Opcodes.ATHROW));
  }

  private static MethodNode copy(MethodNode method) {
    ClassNode holder = new ClassNode();
    method.accept(holder);
    return holder.methods.get(0);
  }

  private static String key(ClassNode type, MethodNode method) {
    return type.name + "." + method.name + method.desc;
  }
}
