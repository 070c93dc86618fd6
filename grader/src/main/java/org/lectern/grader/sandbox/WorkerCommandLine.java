package org.lectern.grader.sandbox;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command line of a worker JVM. */
final class WorkerCommandLine {
  static final int HEAP_MEGABYTES = 256;

  /** Linux's settings for huge pages, which speed up a JVM. A JVM must be able to read them. */
  static final Path HUGE_PAGES = Path.of("/sys/kernel/mm/transparent_hugepage");

  private static final List<String> OPTIONS =
      List.of(
          "-Xmx" + HEAP_MEGABYTES + "m",
          "-Xms64m",
          "-Xmn32m",
          // The heap follows what is in use, and not the most that any answer ever needed.
          "-XX:MinHeapFreeRatio=25",
          "-XX:MaxHeapFreeRatio=30",
          "-XX:-ShrinkHeapInSteps",
          "-XX:MetaspaceSize=96m",
          "-XX:MaxMetaspaceSize=192m",
          // Or else JDK 17 generates a class for each answer's method that is called often.
          "-Dsun.reflect.inflationThreshold=100000",
          "-XX:+UseSerialGC",
          // With the optimising compiler too, a verdict under load costs twice the processor time.
          "-XX:TieredStopAtLevel=1",
          // Much code runs only once for an answer, and would stay interpreted for hundreds.
          "-XX:CompileThresholdScaling=0.05",
          // A worker that has graded the whole course needs about 62 MB.
          "-XX:ReservedCodeCacheSize=96m",
          "-XX:-UsePerfData",
          "-XX:+DisableAttachMechanism",
          // An answer cannot catch the error and carry on in a damaged JVM.
          "-XX:+ExitOnOutOfMemoryError",
          // A test may parse XML that an answer gave it.
          "-Djavax.xml.accessExternalDTD=",
          "-Djavax.xml.accessExternalSchema=",
          "-Djavax.xml.accessExternalStylesheet=",
          // Standard output is the wire.
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable",
          // A verdict must not depend on where the server is.
          "-Dfile.encoding=UTF-8",
          "-Duser.language=en",
          "-Duser.country=US",
          "-Duser.timezone=UTC",
          "-Dline.separator=\n");

  private final Path javaHome;
  private final List<Path> classPath;

  WorkerCommandLine() throws IOException {
    javaHome = Path.of(System.getProperty("java.home")).toRealPath();
    classPath = WorkerClassPath.locate();
  }

  ProcessBuilder builder(@Nullable Path bubblewrap) throws IOException {
    List<String> command = new ArrayList<>();
    Optional<Path> archive = ClassArchive.find();
    if (bubblewrap != null) {
      List<Path> readable = Stream.concat(classPath.stream(), archive.stream()).toList();
      command.addAll(Bubblewrap.command(bubblewrap, javaHome, readable));
    }
    command.add(javaHome.resolve("bin").resolve("java").toString());
    command.addAll(OPTIONS);
    // Huge pages save about 8% of a verdict's processor time.
    if (hugePagesOnRequest()) {
      command.add("-XX:+UseTransparentHugePages");
    }
    archive.ifPresent(file -> command.add("-XX:SharedArchiveFile=" + file));
    command.add("-cp");
    command.add(
        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    command.add(WorkerMain.class.getName());
    ProcessBuilder builder = new ProcessBuilder(command);
    // Windows cannot start a JVM without the first two, and paths with accents need the locale.
    builder
        .environment()
        .keySet()
        .removeIf(name -> !name.matches("(?i)SystemRoot|TEMP|LANG|LC_ALL|LC_CTYPE"));
    return builder;
  }

  /** Whether a program has to ask for huge pages. Elsewhere, asking is needless or an error. */
  private static boolean hugePagesOnRequest() {
    try {
      return Files.readString(HUGE_PAGES.resolve("enabled")).contains("[madvise]");
    } catch (IOException notLinux) {
      return false;
    }
  }
}
