package org.lectern.grader.runtime.jvm.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Code as it was typed, with its tokens and its top-level snippets.
 *
 * @param showsValues whether a bare expression prints its value
 */
public record JavaSource(
    String text, List<JavaToken> tokens, List<Snippet> snippets, boolean showsValues) {
  public static JavaSource of(String text) throws CodeRefusedException {
    List<JavaToken> tokens = JavaLexer.tokens(text);
    return new JavaSource(
        text, tokens.subList(0, tokens.size() - 1), SnippetSplitter.split(tokens), false);
  }

  /** Reads parts as one text, in which no snippet goes on from one part into the next. */
  public static JavaSource ofParts(List<String> parts) throws CodeRefusedException {
    String text = String.join("", parts);
    List<JavaToken> tokens = JavaLexer.tokens(text);
    JavaToken last = tokens.get(tokens.size() - 1);
    List<Snippet> snippets = new ArrayList<>();
    int at = 0;
    int end = 0;
    for (String part : parts) {
      end += part.length();
      List<JavaToken> own = new ArrayList<>();
      while (tokens.get(at).offset() < end) {
        own.add(tokens.get(at++));
      }
      own.add(last);
      snippets.addAll(SnippetSplitter.split(own));
    }
    return new JavaSource(text, tokens.subList(0, tokens.size() - 1), snippets, false);
  }

  public JavaSource showingValues() {
    return new JavaSource(text, tokens, snippets, true);
  }

  /** Every name that the code declares or uses. */
  public Set<String> names() {
    return tokens.stream()
        .filter(JavaToken::isName)
        .map(JavaToken::text)
        .collect(Collectors.toSet());
  }

  /** The names of the classes, interfaces, enums and records that the code declares. */
  public Set<String> typeNames() {
    return IntStream.range(1, tokens.size())
        .filter(i -> tokens.get(i).isName() && tokens.get(i - 1).declaresType())
        .mapToObj(i -> tokens.get(i).text())
        .collect(Collectors.toSet());
  }

  public <T extends Snippet> List<T> snippets(Class<T> type) {
    return snippets.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Whether a top-level statement calls {@code main}, so that Lectern need not. */
  public boolean callsMain() {
    return snippets.stream()
        .filter(snippet -> !(snippet instanceof Snippet.Member))
        .flatMap(snippet -> snippet.tokens().stream())
        .anyMatch(token -> token.is("main"));
  }
}
