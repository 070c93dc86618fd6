package org.lectern.grader.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Linux's transparent huge pages, with which a JVM spends less time on finding its memory. */
final class HugePages {
  /** A JVM reads these settings too, and goes without huge pages if it cannot. */
  static final Path SETTINGS = Path.of("/sys/kernel/mm/transparent_hugepage");

  private HugePages() {}

  /** Whether a program has to ask for them. Elsewhere, asking is needless or an error. */
  static boolean givenOnRequest() {
    try {
      return Files.readString(SETTINGS.resolve("enabled")).contains("[madvise]");
    } catch (IOException notLinux) {
      return false;
    }
  }
}
