package org.lectern.grader.kind.shared.export;

import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.runtime.jvm.compile.DefaultImports;
import org.lectern.grader.text.JavaOutline;

/** Writes the imports that a file needs outside JShell, which has many without being asked. */
final class JavaImports {
  private static final List<String> IMPLIED =
      Stream.concat(
              DefaultImports.DEFAULT.stream(),
              Stream.of(
                  "java.sql",
                  "jakarta.servlet",
                  "jakarta.servlet.annotation",
                  "jakarta.servlet.http"))
          .toList();

  private final List<String> written;
  private final Set<String> declared;
  private final List<String> implied;

  /**
   * Takes the imports of the code, and the names that it declares.
   *
   * @param more further packages whose classes need no import
   */
  JavaImports(List<String> written, Set<String> declared, String... more) {
    this.written = written;
    this.declared = declared;
    this.implied = Stream.concat(IMPLIED.stream(), Stream.of(more)).toList();
  }

  /** A whole file of the package {@code app}. */
  String file(String code, List<String> staticImports) {
    String bare = JavaOutline.of(code).code().replaceAll("\\.\\s*\\p{Lu}\\w*", "");
    Set<String> words = JavaOutline.of(bare).words();
    Set<String> statics = new TreeSet<>(staticImports);
    Set<String> plain = new TreeSet<>();
    written.stream()
        .filter(
            name ->
                name.startsWith("static ") && (name.endsWith("*") || words.contains(simple(name))))
        .forEach(name -> statics.add(name.substring("static ".length())));
    for (String word : words) {
      if (!declared.contains(word)) {
        source(word).ifPresent(plain::add);
      }
    }
    return Stream.of(
            "package app;\n",
            lines("import static ", statics),
            lines("import ", plain),
            code.strip() + "\n")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** The code's own imports come first: single classes, and then whole packages. */
  private Optional<String> source(String word) {
    List<String> types = written.stream().filter(name -> !name.startsWith("static ")).toList();
    Stream<String> packages =
        Stream.concat(
            types.stream()
                .filter(name -> name.endsWith(".*"))
                .map(name -> name.substring(0, name.length() - 2))
                .sorted(Comparator.comparing(name -> !name.equals("java.util"))),
            implied.stream());
    return Stream.concat(
            types.stream().filter(name -> simple(name).equals(word)),
            packages
                .filter(name -> Character.isUpperCase(word.charAt(0)))
                .map(name -> name + "." + word)
                .filter(JavaImports::exists))
        .findFirst();
  }

  private static boolean exists(String className) {
    try {
      String binary = className.replaceAll("(?<=\\.\\p{Lu}\\w{0,99})\\.", "\\$");
      return Modifier.isPublic(
          Class.forName(binary, false, JavaImports.class.getClassLoader()).getModifiers());
    } catch (ClassNotFoundException | LinkageError absent) {
      return false;
    }
  }

  private static String simple(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static String lines(String start, Set<String> names) {
    return names.stream().map(name -> start + name + ";\n").collect(Collectors.joining());
  }
}
