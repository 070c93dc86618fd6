package org.lectern.grader.runtime.jvm.compile;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.MappedSource;
import org.lectern.grader.runtime.jvm.source.Snippet;

/** The imports of the {@code jshell} tool, and those that code adds to them. */
public final class DefaultImports {
  public static final List<String> DEFAULT =
      List.of(
          "java.io",
          "java.math",
          "java.net",
          "java.nio.file",
          "java.util",
          "java.util.concurrent",
          "java.util.function",
          "java.util.prefs",
          "java.util.regex",
          "java.util.stream");

  /** Where to look for a class that lacks its import. */
  private static final List<String> COMMON =
      List.of(
          "java.time",
          "java.time.format",
          "java.time.temporal",
          "java.text",
          "java.nio.charset",
          "java.security",
          "java.util.concurrent.atomic",
          "javax.crypto",
          "javax.crypto.spec");

  private DefaultImports() {}

  /** Leaves out what adds nothing, so that most answers share one list of imports. */
  static MappedSource of(String extra, List<JavaSource> sources) {
    MappedSource listing = new MappedSource();
    DEFAULT.forEach(name -> listing.add("import " + name + ".*;"));
    listing.add(extra);
    for (JavaSource source : sources) {
      List<Snippet.Import> imports =
          source.snippets(Snippet.Import.class).stream()
              .filter(each -> !isLeftOver(each, source))
              .toList();
      if (!imports.stream().allMatch(DefaultImports::isImplied)) {
        imports.forEach(each -> listing.add(each.tokens()));
      }
    }
    if (meansSqlDate(sources)) {
      listing.add("import java.sql.Date;");
    }
    return listing;
  }

  /** For javac, Date is ambiguous only if the code itself imports both packages that have one. */
  private static boolean meansSqlDate(List<JavaSource> sources) {
    List<String> names =
        sources.stream()
            .flatMap(source -> source.snippets(Snippet.Import.class).stream())
            .map(DefaultImports::name)
            .toList();
    return names.contains("java.sql.*")
        && names.stream().noneMatch(name -> name.equals("java.util.*") || name.endsWith(".Date"));
  }

  /** The full name of a well-known class. A project has no imports by default. */
  static Optional<String> missing(String simpleName) {
    return Stream.concat(DEFAULT.stream(), COMMON.stream())
        .map(name -> name + "." + simpleName)
        .filter(DefaultImports::exists)
        .findFirst();
  }

  /** Templates import the desktop's packages, which the compiler cannot see, and never use them. */
  private static boolean isLeftOver(Snippet.Import declaration, JavaSource source) {
    String name = name(declaration);
    if (!name.startsWith("java.awt.") && !name.startsWith("javax.swing.")) {
      return false;
    }
    String last = name.substring(name.lastIndexOf('.') + 1);
    return last.equals("*") || source.tokens().stream().filter(each -> each.is(last)).count() == 1;
  }

  private static boolean isImplied(Snippet.Import declaration) {
    String name = name(declaration);
    return DEFAULT.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))
        && (name.endsWith("*") || exists(name));
  }

  private static String name(Snippet.Import declaration) {
    List<JavaToken> tokens = declaration.tokens();
    return tokens.subList(1, tokens.size() - 1).stream()
        .map(JavaToken::text)
        .collect(Collectors.joining());
  }

  private static boolean exists(String className) {
    Class<?> type = Class.forName(Object.class.getModule(), className);
    return type != null && Modifier.isPublic(type.getModifiers());
  }
}
