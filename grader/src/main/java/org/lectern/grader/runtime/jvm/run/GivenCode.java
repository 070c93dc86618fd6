package org.lectern.grader.runtime.jvm.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.runtime.jvm.compile.SnippetCompiler.Appendix;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.MappedSource;
import org.lectern.grader.runtime.jvm.source.Snippet;
import org.lectern.grader.verdict.Position;

/**
 * Code that an exercise gives, and that is compiled beside each answer. A later class or method
 * takes the place of an earlier one of its name, and the answer's come last.
 */
public record GivenCode(List<JavaSource> sources) {
  public static final GivenCode NONE = new GivenCode(List.of());

  /** The line of every given token, since none of it is in the learner's editor. */
  private static final Position NOWHERE = new Position(0, 0);

  /** The names of all given classes, including any that an answer replaces. */
  public Set<String> classNames() {
    return sources.stream()
        .flatMap(source -> source.typeNames().stream())
        .collect(Collectors.toSet());
  }

  /** The given code that the answer does not replace, followed by {@code other}. */
  Appendix beside(JavaSource answer, Appendix other) {
    if (sources.isEmpty()) {
      return other;
    }
    Map<String, Snippet> members = new LinkedHashMap<>();
    sources.forEach(source -> declarations(source).forEach(each -> members.put(key(each), each)));
    declarations(answer).forEach(each -> members.remove(key(each)));
    return new Appendix(
        other.imports(),
        Stream.concat(sources.stream(), other.sources().stream()).toList(),
        listing -> {
          members.values().forEach(member -> print(member, listing));
          other.printer().accept(listing);
        });
  }

  private static Stream<Snippet> declarations(JavaSource source) {
    return source.snippets().stream()
        .filter(each -> each instanceof Snippet.Member || each instanceof Snippet.Variables);
  }

  private static void print(Snippet member, MappedSource listing) {
    boolean isStatic = member.modifiers().stream().anyMatch(token -> token.is("static"));
    listing.newLine().add(isStatic ? " " : " static ");
    for (JavaToken token : member.tokens()) {
      listing.add(
          new JavaToken(token.kind(), token.text(), Integer.MAX_VALUE, NOWHERE, token.spaced()));
    }
    listing.add(member instanceof Snippet.Variables ? ";" : "").newLine();
  }

  /** A member's name. A method's key also has its commas, which tell overloads apart. */
  public static String key(Snippet member) {
    if (member instanceof Snippet.Variables variables) {
      return "=" + variables.declarators().get(0).name().text();
    }
    List<JavaToken> tokens = member.tokens();
    for (int i = member.modifiers().size(); i + 1 < tokens.size(); i++) {
      if (tokens.get(i).declaresType() && tokens.get(i + 1).isName()) {
        return tokens.get(i + 1).text();
      } else if (tokens.get(i + 1).is("(")) {
        return tokens.get(i).text()
            + tokens.stream()
                .skip(i)
                .takeWhile(token -> !token.is(")"))
                .filter(token -> token.isAny("(", ","))
                .map(JavaToken::text)
                .collect(Collectors.joining());
      }
    }
    return tokens.toString();
  }
}
