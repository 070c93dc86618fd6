package org.lectern.grader.course;

import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the packages of the JDK and of the worker's libraries from all others. */
public final class LibraryPackages {
  /** What tests can import. */
  private static final String FOR_TESTS =
      "javax?|jdk|com\\.sun|jakarta\\.servlet|org\\.(w3c\\.dom|xml\\.sax|junit\\.(jupiter|platform)|opentest4j|assertj\\.core|hamcrest)";

  private static final Pattern PRESENT = Pattern.compile("(" + FOR_TESTS + ")\\..*");
  private static final Pattern RESERVED =
      Pattern.compile(
          "("
              + FOR_TESTS
              + "|sun|jakarta|com\\.google\\.common|net\\.bytebuddy"
              + "|org\\.(lectern\\.grader|junit|apiguardian|jsoup|apache\\.derby))\\..*");

  private LibraryPackages() {}

  /** Whether a class of this name would stand in for one that Lectern or the tests rely on. */
  public static boolean isReserved(String className) {
    return RESERVED.matcher(className).matches();
  }

  /**
   * Says that an import is of a library that is absent, unless it is near one of the code's own
   * packages.
   */
  public static Optional<String> absence(String imported, Collection<String> ownPackages) {
    String name = imported.replaceFirst("\\.(\\*|\\p{Lu}).*", "");
    if (PRESENT.matcher(imported).matches()
        || !imported.contains(".")
        || ownPackages.stream()
            .anyMatch(own -> !own.isEmpty() && (name + ".").startsWith(root(own) + "."))) {
      return Optional.empty();
    }
    return Optional.of(
        "there is no package "
            + name
            + ". "
            + (name.matches("org\\.junit(\\..*)?|junit\\..*")
                ? "It belongs to JUnit 4, and Lectern has JUnit 5. Import from org.junit.jupiter.api."
                : "If it is a library, Lectern does not have it. Answers can use the JDK, and tests also JUnit 5, AssertJ and Hamcrest."));
  }

  /** The first two parts of a package's name, which say whose it is. */
  private static String root(String packageName) {
    return packageName.replaceFirst("^([^.]+\\.[^.]+)\\..*", "$1");
  }
}
