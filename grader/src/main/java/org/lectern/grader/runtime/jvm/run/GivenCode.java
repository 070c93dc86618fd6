package org.lectern.grader.runtime.jvm.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.compile.SnippetCompiler;
import org.lectern.grader.runtime.jvm.compile.SnippetCompiler.Appendix;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.MappedSource;
import org.lectern.grader.runtime.jvm.source.Snippet;
import org.lectern.grader.verdict.Position;
import org.objectweb.asm.tree.ClassNode;

/**
 * Code that an exercise gives, and that is compiled beside each answer. A later class or method
 * takes the place of an earlier one of its name, and the answer's come last.
 */
public final class GivenCode {
  public static final GivenCode NONE = new GivenCode(List.of());

  /** The line of every given token, since none of it is in the learner's editor. */
  private static final Position NOWHERE = new Position(0, 0);

  private final List<JavaSource> sources;
  private final Set<String> names;
  private boolean compiledAlone;
  private @Nullable GivenBodies bodies;

  public GivenCode(List<JavaSource> sources) {
    this.sources = sources;
    this.names =
        sources.stream().flatMap(source -> source.names().stream()).collect(Collectors.toSet());
  }

  public List<JavaSource> sources() {
    return sources;
  }

  /** The names of all given classes, including any that an answer replaces. */
  public Set<String> classNames() {
    return sources.stream()
        .flatMap(source -> source.typeNames().stream())
        .collect(Collectors.toSet());
  }

  /** Compiles an answer with the given code, and then {@code other}. */
  List<ClassNode> compile(
      SnippetCompiler compiler, JavaSource answer, Set<String> wanted, Appendix other)
      throws CodeRefusedException {
    if (sources.isEmpty()) {
      return compiler.compile(answer, wanted, other);
    }
    GivenBodies known =
        other.equals(Appendix.NONE) && answer.snippets().stream().noneMatch(this::isAffectedBy)
            ? bodies(compiler)
            : null;
    if (known == null) {
      return compiler.compile(answer, wanted, beside(answer, other, Snippet::tokens));
    }
    List<ClassNode> classes =
        compiler.compile(answer, wanted, beside(answer, other, GivenBodies::stubbed));
    known.restore(classes);
    return classes;
  }

  /** Whether a part of an answer could change what a name in the given code means. */
  private boolean isAffectedBy(Snippet part) {
    if (part instanceof Snippet.Import) {
      // An import of java.sql.* decides which Date is meant.
      String last = part.tokens().get(Math.max(0, part.tokens().size() - 2)).text();
      return names.contains(last) || names.contains("Date");
    } else if (part instanceof Snippet.Variables variables) {
      return variables.declarators().stream().anyMatch(each -> names.contains(each.name().text()));
    }
    return part instanceof Snippet.Member && names.contains(key(part).split("\\(", 2)[0]);
  }

  private @Nullable GivenBodies bodies(SnippetCompiler compiler) {
    if (!compiledAlone) {
      compiledAlone = true;
      try {
        JavaSource nothing = JavaSource.of("");
        bodies =
            GivenBodies.of(
                    compiler.compile(
                        nothing, Set.of(), beside(nothing, Appendix.NONE, Snippet::tokens)))
                .orElse(null);
      } catch (CodeRefusedException needsTheAnswer) {
        bodies = null;
      }
    }
    return bodies;
  }

  /** The given code that the answer does not replace, followed by {@code other}. */
  private Appendix beside(
      JavaSource answer, Appendix other, Function<Snippet, List<JavaToken>> tokens) {
    Map<String, Snippet> members = new LinkedHashMap<>();
    sources.forEach(source -> declarations(source).forEach(each -> members.put(key(each), each)));
    declarations(answer).forEach(each -> members.remove(key(each)));
    return new Appendix(
        other.imports(),
        Stream.concat(sources.stream(), other.sources().stream()).toList(),
        listing -> {
          members.values().forEach(member -> print(member, tokens.apply(member), listing));
          other.printer().accept(listing);
        });
  }

  private static Stream<Snippet> declarations(JavaSource source) {
    return source.snippets().stream()
        .filter(each -> each instanceof Snippet.Member || each instanceof Snippet.Variables);
  }

  private static void print(Snippet member, List<JavaToken> tokens, MappedSource listing) {
    boolean isStatic = member.modifiers().stream().anyMatch(token -> token.is("static"));
    listing.newLine().add(isStatic ? " " : " static ");
    for (JavaToken token : tokens) {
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
