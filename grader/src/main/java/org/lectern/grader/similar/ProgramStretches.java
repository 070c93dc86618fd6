package org.lectern.grader.similar;

import static org.lectern.grader.similar.CodeToken.textAt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.lectern.grader.similar.CodeToken.Sort;

/** Takes the disguises out of Java or JavaScript, and cuts it where a method starts or ends. */
final class ProgramStretches {
  /** What can be added or removed without thought. */
  private static final Set<String> IGNORED =
      Set.of(
          "{",
          "}",
          ";",
          "public",
          "private",
          "protected",
          "static",
          "final",
          "let",
          "const",
          "var",
          "@Override");

  private static final Set<String> CONTROL =
      Set.of("if", "for", "while", "switch", "catch", "try", "synchronized");
  private static final Set<String> DECLARING = Set.of("class", "interface", "enum", "record");
  private static final Set<String> STATEMENT_ENDS = Set.of(";", "{", "}");

  private ProgramStretches() {}

  static List<List<CodeToken>> of(List<CodeToken> all) {
    List<CodeToken> tokens = withoutImports(all);
    Set<String> own = ownNames(tokens);
    BitSet cuts = cuts(tokens);
    List<List<CodeToken>> stretches = new ArrayList<>();
    List<CodeToken> stretch = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (cuts.get(i)) {
        stretches.add(stretch);
        stretch = new ArrayList<>();
      }
      if (!IGNORED.contains(textAt(tokens, i))) {
        stretch.add(classified(tokens, i, own));
      }
    }
    stretches.add(stretch);
    return stretches;
  }

  /** A library's classes and methods keep their names, since nobody can rename them. */
  private static CodeToken classified(List<CodeToken> tokens, int at, Set<String> own) {
    CodeToken token = tokens.get(at);
    if (token.sort() != Sort.NAME && token.sort() != Sort.LIBRARY_NAME) {
      return token;
    }
    boolean libraryClass =
        token.sort() == Sort.LIBRARY_NAME && Character.isUpperCase(token.text().charAt(0));
    boolean memberCall = textAt(tokens, at - 1).equals(".") && textAt(tokens, at + 1).equals("(");
    return token.as(
        (libraryClass || memberCall) && !own.contains(token.text()) ? Sort.WORD : Sort.NAME);
  }

  /** The classes and methods that the file may declare. */
  private static Set<String> ownNames(List<CodeToken> tokens) {
    Set<String> own = new HashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      String before = textAt(tokens, i - 1);
      String after = textAt(tokens, i + 1);
      boolean method = after.equals("(") && !before.equals(".") && !before.equals("new");
      boolean property =
          after.equals(":")
              ? before.equals("{") || before.equals(",")
              : after.equals("=") && before.equals(".");
      if (method || property || DECLARING.contains(before)) {
        own.add(textAt(tokens, i));
      }
    }
    return own;
  }

  private static List<CodeToken> withoutImports(List<CodeToken> tokens) {
    List<CodeToken> kept = new ArrayList<>();
    boolean inside = false;
    for (CodeToken token : tokens) {
      inside |= token.text().equals("import") || token.text().equals("package");
      if (!inside) {
        kept.add(token);
      }
      // JavaScript's import ends with its module's name.
      inside &= !token.text().equals(";") && token.sort() != Sort.LITERAL;
    }
    return kept;
  }

  /** The indexes at which a method or class starts, and those just after one. */
  private static BitSet cuts(List<CodeToken> tokens) {
    BitSet cuts = new BitSet();
    Deque<String> callees = new ArrayDeque<>();
    Deque<Boolean> bodies = new ArrayDeque<>();
    int statement = 0;
    boolean header = false;
    for (int i = 0; i < tokens.size(); i++) {
      String text = textAt(tokens, i);
      // JavaScript needs no semicolon before a declaration.
      if (Set.of("let", "const", "var").contains(text)
          || (text.equals("function") && !textAt(tokens, i + 1).equals("("))) {
        statement = textAt(tokens, i - 1).equals("async") ? i - 1 : i;
      }
      switch (text) {
        case "(" -> callees.push(textAt(tokens, i - 1));
        case ")" ->
            header =
                !CONTROL.contains(Objects.requireNonNullElse(callees.poll(), ""))
                    && Set.of("{", "throws").contains(textAt(tokens, i + 1));
        case "{" -> {
          boolean body = header || textAt(tokens, i - 1).endsWith(">");
          bodies.push(body);
          if (body) {
            cuts.set(statement);
          }
        }
        case "}" -> cuts.set(i + 1, Boolean.TRUE.equals(bodies.poll()));
        default -> header |= DECLARING.contains(text) && !textAt(tokens, i - 1).equals(".");
      }
      if (STATEMENT_ENDS.contains(text)) {
        statement = i + 1;
        header = false;
      }
    }
    return cuts;
  }
}
