package org.lectern.grader.kind.shared.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lectern.grader.runtime.jvm.run.GivenCode;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.Snippet;

/**
 * One top-level declaration or statement, as it was typed.
 *
 * @param text with the comments above it and at the end of its last line
 * @param offset where the text starts in its file
 */
record CodePart(Snippet snippet, String text, int offset) {
  /** One change of the text. Its places count from the start of the file. */
  record Edit(int from, int to, String replacement) {
    static Edit of(JavaToken token, String replacement) {
      return new Edit(token.offset(), end(token), replacement);
    }

    static Edit before(JavaToken token, String added) {
      return new Edit(token.offset(), token.offset(), added);
    }
  }

  static int end(JavaToken token) {
    return token.offset() + token.text().length();
  }

  List<JavaToken> tokens() {
    return snippet.tokens();
  }

  boolean isDeclaration() {
    return snippet instanceof Snippet.Member || snippet instanceof Snippet.Variables;
  }

  boolean isType() {
    return snippet instanceof Snippet.Member
        && head().stream().anyMatch(JavaToken::declaresType)
        && head().size() > 1
        && head().get(head().get(0).is("@") ? 1 : 0).declaresType();
  }

  boolean isMethod() {
    return snippet instanceof Snippet.Member && !isType();
  }

  /** What a later declaration must share with this one to replace it. */
  String key() {
    return GivenCode.key(snippet);
  }

  /** The names that it declares. */
  List<String> names() {
    if (snippet instanceof Snippet.Variables variables) {
      return variables.declarators().stream().map(each -> each.name().text()).toList();
    }
    return isDeclaration() ? List.of(key().replaceFirst("\\(.*", "")) : List.of();
  }

  String name() {
    return names().isEmpty() ? "" : names().get(0);
  }

  /** The names in it, without those that follow a dot. */
  Set<String> mentions() {
    List<JavaToken> tokens = tokens();
    return IntStream.range(0, tokens.size())
        .filter(i -> tokens.get(i).isName() && (i == 0 || !tokens.get(i - 1).is(".")))
        .mapToObj(i -> tokens.get(i).text())
        .collect(Collectors.toSet());
  }

  boolean has(String modifier) {
    return snippet.modifiers().stream().anyMatch(token -> token.is(modifier));
  }

  /** The simple name of the class that a type extends, or nothing. */
  String parent() {
    String header = head().stream().map(JavaToken::text).collect(Collectors.joining(" "));
    Matcher parent = Pattern.compile(" extends (?:\\w+ \\. )*(\\w+)").matcher(header);
    return isType() && parent.find() ? parent.group(1) : "";
  }

  /** Its {@code @WebServlet}, from the at sign to the last bracket, or no token. */
  List<JavaToken> servletMark() {
    List<JavaToken> all = snippet.modifiers();
    for (int i = 0; i + 1 < all.size(); i++) {
      if (all.get(i).is("WebServlet") && all.get(i + 1).is("(")) {
        int start = i;
        while (!all.get(start).is("@")) {
          start--;
        }
        return all.subList(start, closer(all, i + 1) + 1);
      }
    }
    return List.of();
  }

  /** The addresses in its {@code @WebServlet}, in their quotes. */
  List<String> addresses() {
    List<String> addresses = new ArrayList<>();
    List<JavaToken> mark = servletMark();
    String attribute = "value";
    for (int i = 0; i + 1 < mark.size(); i++) {
      if (mark.get(i).is("@") && i > 0) {
        break;
      } else if (mark.get(i + 1).is("=")) {
        attribute = mark.get(i).text();
      } else if (mark.get(i).kind() == JavaToken.Kind.STRING
          && attribute.matches("value|urlPatterns")) {
        addresses.add(mark.get(i).text());
      }
    }
    return addresses;
  }

  /** The index of the bracket that closes the one at {@code open}. */
  static int closer(List<JavaToken> tokens, int open) {
    int at = open;
    for (int depth = 1; depth > 0 && at + 1 < tokens.size(); ) {
      at++;
      depth += tokens.get(at).is("(") ? 1 : tokens.get(at).is(")") ? -1 : 0;
    }
    return at;
  }

  /** The first token that is neither an annotation nor a modifier. */
  JavaToken afterModifiers() {
    return tokens().get(Math.min(snippet.modifiers().size(), tokens().size() - 1));
  }

  /** Edits that take these modifiers away. */
  List<Edit> without(String... modifiers) {
    return snippet.modifiers().stream()
        .filter(token -> token.isAny(modifiers))
        .map(token -> new Edit(token.offset(), end(token) + (spaceAfter(token) ? 1 : 0), ""))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The text with these edits. One that starts inside an earlier one is skipped. */
  String edited(List<Edit> edits) {
    StringBuilder changed = new StringBuilder();
    int at = 0;
    for (Edit edit :
        edits.stream()
            .sorted(Comparator.comparingInt(Edit::from).thenComparingInt(Edit::to))
            .toList()) {
      if (edit.from() - offset >= at) {
        changed.append(text, at, edit.from() - offset).append(edit.replacement());
        at = edit.to() - offset;
      }
    }
    return changed.append(text.substring(at)).toString();
  }

  private boolean spaceAfter(JavaToken token) {
    return text.startsWith(" ", end(token) - offset);
  }

  /** From after the modifiers up to the body. */
  private List<JavaToken> head() {
    return tokens().stream()
        .skip(snippet.modifiers().size())
        .takeWhile(token -> !token.is("{"))
        .toList();
  }
}
