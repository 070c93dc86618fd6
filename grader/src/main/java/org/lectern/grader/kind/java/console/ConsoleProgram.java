package org.lectern.grader.kind.java.console;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lectern.grader.kind.java.console.ConsoleDeclaration.Key;
import org.lectern.grader.kind.java.console.ConsoleDeclaration.Sort;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.Snippet;

/**
 * A console's entries as one program. When a name is declared again, the earlier entries keep the
 * old meaning under another name, and what still depends on it is declared again too.
 */
final class ConsoleProgram {
  /** Called before each entry. */
  static final String ENTRY = "$entry";

  /** Begins the ending that a replaced name gets. */
  static final String REPLACED = "$old";

  private final List<Line> lines = new ArrayList<>();
  private final List<ConsoleDeclaration> declared = new ArrayList<>();
  private final Set<String> allVariables = new HashSet<>();
  private final List<String> notes = new ArrayList<>();
  private int entries;

  /** A snippet, with the text that each of its tokens has now. */
  private record Line(Snippet snippet, List<String> words) {
    Line(Snippet snippet) {
      this(snippet, new ArrayList<>(snippet.tokens().stream().map(JavaToken::text).toList()));
    }
  }

  /** Adds an entry that has run. Showing a variable runs code too, so that is done again. */
  void add(JavaSource entry, List<String> shown) throws CodeRefusedException {
    begin(entry);
    entry.snippets().forEach(snippet -> lines.add(new Line(snippet)));
    for (String name : shown) {
      append(name);
    }
  }

  /** Makes room for an entry. The text that {@link #program} then gives is to be followed by it. */
  void begin(JavaSource entry) throws CodeRefusedException {
    List<ConsoleDeclaration> news =
        entry.snippets().stream()
            .flatMap(snippet -> ConsoleDeclaration.by(snippet).stream())
            .toList();
    notes.clear();
    entries++;
    List<ConsoleDeclaration> carried = retire(news);
    append(ENTRY + "();");
    for (ConsoleDeclaration each : carried) {
      if (each.sort() == Sort.VARIABLE) {
        append(each.heading() + ";");
        notes.add("reset " + each.name() + " to null, since its type was replaced");
      } else {
        lines.add(new Line(each.snippet()));
      }
    }
    for (ConsoleDeclaration each : news) {
      boolean replaced = declared.removeIf(each::replaces);
      declared.add(each);
      if (each.sort() == Sort.VARIABLE) {
        allVariables.add(each.name());
      } else {
        notes.add((replaced ? "replaced " : "created ") + each.heading());
      }
    }
  }

  /**
   * Whole lines, cut after each expression: a bare name and the next line would declare something.
   */
  List<String> program() {
    List<String> parts = new ArrayList<>();
    StringBuilder text = new StringBuilder("static void " + ENTRY + "() {}\n");
    for (Line line : lines) {
      for (int i = 0; i < line.words.size(); i++) {
        text.append(line.snippet.tokens().get(i).spaced() ? " " : "").append(line.words.get(i));
      }
      text.append(line.snippet instanceof Snippet.Variables ? ";\n" : "\n");
      if (line.snippet instanceof Snippet.Expression) {
        parts.add(text.toString());
        text.setLength(0);
      }
    }
    parts.add(text.toString());
    return parts;
  }

  List<ConsoleDeclaration> declared() {
    return declared;
  }

  /** Every name that a variable has in the program. */
  Set<String> variables() {
    return allVariables;
  }

  /** What the last entry declared, apart from variables, and what that did to the rest. */
  List<String> notes() {
    return notes;
  }

  /** Renames the declarations that the new ones replace, and returns those to declare again. */
  private List<ConsoleDeclaration> retire(List<ConsoleDeclaration> news) {
    Set<Key> outdated = new HashSet<>();
    for (ConsoleDeclaration old : declared) {
      if (news.stream().anyMatch(old::replaces)) {
        outdated.add(old.key());
      }
    }
    for (int known = 0; known < outdated.size(); ) {
      known = outdated.size();
      for (ConsoleDeclaration old : declared) {
        if (dependsOn(old, outdated)) {
          outdated.add(old.key());
        }
      }
    }
    if (outdated.isEmpty()) {
      return List.of();
    }
    lines.forEach(line -> rename(line, outdated));
    // With var there is no type to declare it by.
    declared.removeIf(old -> isInferred(old) && outdated.contains(old.key()));
    return declared.stream()
        .filter(old -> outdated.contains(old.key()) && news.stream().noneMatch(old::replaces))
        .toList();
  }

  private void rename(Line line, Set<Key> outdated) {
    for (int i = 0; i < line.words.size(); i++) {
      String word = line.words.get(i);
      if (refersTo(line.snippet, i, word, outdated)) {
        line.words.set(i, word + REPLACED + entries);
        if (allVariables.contains(word)) {
          allVariables.add(line.words.get(i));
        }
      }
    }
  }

  private static boolean dependsOn(ConsoleDeclaration declaration, Set<Key> outdated) {
    Snippet snippet = declaration.snippet();
    for (int i = 0; i < snippet.tokens().size(); i++) {
      JavaToken token = snippet.tokens().get(i);
      boolean inType =
          snippet instanceof Snippet.Variables variables
              && (variables.type().contains(token) || isInferred(declaration))
              && outdated.contains(new Key(Sort.TYPE, token.text()));
      if (inType
          || (snippet instanceof Snippet.Member && refersTo(snippet, i, token.text(), outdated))) {
        return true;
      }
    }
    return false;
  }

  private static boolean refersTo(Snippet snippet, int at, String word, Set<Key> keys) {
    List<JavaToken> tokens = snippet.tokens();
    if (!tokens.get(at).isName() || (at > 0 && tokens.get(at - 1).isAny(".", "::"))) {
      return false;
    }
    if (keys.contains(new Key(Sort.TYPE, word))) {
      return true;
    }
    boolean called = at + 1 < tokens.size() && tokens.get(at + 1).is("(");
    // A class has fields and methods of its own, which others reach after a dot.
    return keys.contains(new Key(called ? Sort.METHOD : Sort.VARIABLE, word))
        && ConsoleDeclaration.by(snippet).stream().noneMatch(each -> each.sort() == Sort.TYPE);
  }

  private static boolean isInferred(ConsoleDeclaration declaration) {
    return declaration.sort() == Sort.VARIABLE && declaration.heading().startsWith("var ");
  }

  private void append(String code) throws CodeRefusedException {
    JavaSource.of(code).snippets().forEach(snippet -> lines.add(new Line(snippet)));
  }
}
