package org.lectern.grader.runtime.jvm.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lectern.grader.runtime.jvm.source.Snippet.Declarator;

/**
 * Tells declarations from statements at the top level. What is malformed is left to the compiler.
 */
final class SnippetSplitter {
  private static final Set<String> MODIFIERS =
      Set.of(
          "public",
          "private",
          "protected",
          "static",
          "final",
          "abstract",
          "strictfp",
          "native",
          "transient",
          "volatile");
  private static final Set<String> PRIMITIVES =
      Set.of("void", "boolean", "byte", "short", "char", "int", "long", "float", "double");
  private static final Set<String> BLOCK_STARTS =
      Set.of(
          "{",
          "if",
          "else",
          "for",
          "while",
          "do",
          "switch",
          "try",
          "catch",
          "finally",
          "synchronized");

  private final List<JavaToken> tokens;
  private final int[] closers;
  private final int end;
  private final List<Snippet> snippets = new ArrayList<>();

  private SnippetSplitter(List<JavaToken> tokens) throws CodeRefusedException {
    this.tokens = tokens;
    this.closers = Brackets.pair(tokens);
    this.end = tokens.size() - 1;
  }

  static List<Snippet> split(List<JavaToken> tokens) throws CodeRefusedException {
    SnippetSplitter splitter = new SnippetSplitter(tokens);
    for (int at = 0; at < splitter.end; ) {
      at = splitter.snippet(at);
    }
    return splitter.snippets;
  }

  /** Reads one snippet, and returns where the next starts. So do the methods below. */
  private int snippet(int start) throws CodeRefusedException {
    JavaToken first = token(start);
    if (first.is("/") && token(start + 1).isName()) {
      throw new CodeRefusedException(
          first.position(),
          "/"
              + token(start + 1).text()
              + " is not Java. The jshell tool's commands do not work here.");
    }
    if (first.is("jshell") && token(start + 1).is(">")) {
      throw new CodeRefusedException(
          first.position(), "jshell> is the tool's prompt, not Java. Leave it out.");
    }
    if (first.isAny("package", "import")) {
      return header(start);
    }
    if (first.is(";")
        && (snippets.isEmpty()
            || !(snippets.get(snippets.size() - 1) instanceof Snippet.Statement))) {
      return start + 1;
    }
    int head = afterModifiers(start);
    int name = afterType(token(head).is("<") ? afterTypeArguments(head) : head);
    boolean declares = name > head && token(name).isName();
    boolean lacksReturnType =
        token(head).isName() && token(head + 1).is("(") && token(next(head + 1)).is("{");
    if (startsType(head) || lacksReturnType || (declares && token(name + 1).is("("))) {
      return member(start, head);
    }
    if (declares && (token(name + 1).isAny("=", ";", ",", "[") || name + 1 == end)) {
      return variables(start, head, name);
    }
    return head > start ? member(start, head) : statement(start);
  }

  private int header(int start) throws CodeRefusedException {
    int at = token(start + 1).isAny("static", "module") ? start + 2 : start + 1;
    while (token(at + 1).is(".")) {
      at += 2;
    }
    if (!token(at + 1).is(";") || !(token(at).isName() || token(at).is("*"))) {
      throw new CodeRefusedException(
          token(start).position(),
          "this " + token(start).text() + " needs a full name, and then a semicolon (;).");
    }
    if (token(start).is("import")) {
      snippets.add(new Snippet.Import(tokens.subList(start, at + 2)));
    }
    return at + 2;
  }

  private int member(int start, int head) {
    int at = head;
    while (at < end && !token(at).isAny("{", ";")) {
      at = next(at);
    }
    snippets.add(new Snippet.Member(tokens.subList(start, next(at)), tokens.subList(start, head)));
    return next(at);
  }

  private int variables(int start, int head, int firstName) {
    List<Declarator> declarators = new ArrayList<>();
    int at = firstName - 1;
    do {
      int name = at + 1;
      int value = afterDimensions(name + 1);
      at = value;
      while (at < end && !token(at).is(";") && !(token(at).is(",") && token(at + 1).isName())) {
        boolean typed = token(at).isAny("new", "instanceof");
        at = typed ? afterType(at + 1) : token(at).is(".") ? afterTypeArguments(at + 1) : next(at);
      }
      declarators.add(
          new Declarator(token(name), tokens.subList(name + 1, value), tokens.subList(value, at)));
    } while (token(at).is(","));
    snippets.add(
        new Snippet.Variables(
            tokens.subList(start, at),
            tokens.subList(start, head),
            tokens.subList(head, firstName),
            declarators));
    return next(at);
  }

  private int statement(int start) {
    JavaToken first = token(start);
    boolean block = BLOCK_STARTS.contains(first.text()) || token(start + 1).is(":");
    boolean value = !block && !first.isAny("System", "return", "throw", "assert", ";");
    int at = start;
    while (at < end && !token(at).is(";") && !(block && token(at).is("{"))) {
      value &= !token(at).isAny("=", "+=", "-=", "*=", "/=", "%=");
      at = next(at);
      if (value && (at == end || startsLine(at))) {
        snippets.add(new Snippet.Expression(tokens.subList(start, at)));
        return at;
      }
    }
    snippets.add(new Snippet.Statement(tokens.subList(start, next(at))));
    return next(at);
  }

  /** Whether a new line begins here that cannot go on with the value before it. */
  private boolean startsLine(int at) {
    JavaToken token = token(at);
    return token.line() > token(at - 1).line()
        && (token(at - 1).endsValue() || token(at - 1).is("}"))
        && token.kind() != JavaToken.Kind.SYMBOL
        && !token.is("instanceof");
  }

  private boolean startsType(int at) {
    return token(at).isAny("class", "interface", "enum", "@")
        || (token(at).is("record") && token(at + 1).isName() && token(at + 2).isAny("(", "<"));
  }

  private int afterModifiers(int start) {
    int at = start;
    while (true) {
      JavaToken token = token(at);
      if (MODIFIERS.contains(token.text())
          || (token.is("synchronized") && !token(at + 1).is("("))
          || (token.is("sealed") && token(at + 1).kind() == JavaToken.Kind.KEYWORD)) {
        at++;
      } else if (token.is("non") && token(at + 1).is("-") && token(at + 2).is("sealed")) {
        at += 3;
      } else if (token.is("@") && token(at + 1).isName()) {
        at = afterType(at + 1);
        at = token(at).is("(") ? next(at) : at;
      } else {
        return at;
      }
    }
  }

  private int afterType(int start) {
    if (PRIMITIVES.contains(token(start).text())) {
      return afterDimensions(start + 1);
    }
    if (!token(start).isName()) {
      return start;
    }
    int at = afterTypeArguments(start + 1);
    while (token(at).is(".") && token(at + 1).isName()) {
      at = afterTypeArguments(at + 2);
    }
    return afterDimensions(at);
  }

  private int afterTypeArguments(int start) {
    if (!token(start).is("<")) {
      return start;
    }
    int depth = 0;
    for (int at = start; at < end; at++) {
      JavaToken token = token(at);
      if (token.isAny("<", ">")) {
        depth += token.is("<") ? 1 : -1;
        if (depth == 0) {
          return at + 1;
        }
      } else if (!token.isName()
          && !PRIMITIVES.contains(token.text())
          && !token.isAny(",", ".", "?", "&", "[", "]", "extends", "super")) {
        break;
      }
    }
    return start;
  }

  private int afterDimensions(int start) {
    int at = start;
    while (token(at).is("[") && token(at + 1).is("]")) {
      at += 2;
    }
    return at;
  }

  /** Steps over one token, or one pair of brackets. */
  private int next(int at) {
    return at >= end ? end : closers[at] + 1;
  }

  private JavaToken token(int at) {
    return tokens.get(Math.min(at, end));
  }
}
