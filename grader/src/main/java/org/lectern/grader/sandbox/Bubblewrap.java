package org.lectern.grader.sandbox;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Isolates a worker: no network, no other process, and no files but the JDK's and the jars. */
final class Bubblewrap {
  /** The JVM needs the system's shared libraries. */
  private static final List<String> LIBRARIES =
      List.of("/lib", "/lib64", "/usr/lib", "/usr/lib64", "/etc/ld.so.cache");

  /** How bubblewrap fails when AppArmor takes away its rights in a new user namespace. */
  private static final Pattern REFUSED_BY_APPARMOR =
      Pattern.compile("uid map: Permission denied|RTM_NEWADDR: Operation not permitted");

  private Bubblewrap() {}

  static Optional<Path> find() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, "bwrap"))
        .filter(program -> program.isAbsolute() && program.canExecute())
        .map(File::toPath)
        .findFirst();
  }

  /** The arguments to put before a worker's command. */
  static List<String> command(Path program, Path javaHome, List<Path> readable) throws IOException {
    List<String> command = new ArrayList<>();
    Collections.addAll(
        command, program.toString(), "--unshare-all", "--die-with-parent", "--new-session");
    Collections.addAll(
        command, "--cap-drop", "ALL", "--proc", "/proc", "--dev", "/dev", "--chdir", "/");
    Collections.addAll(command, "--dir", "/tmp");
    Set<String> visible = new LinkedHashSet<>(LIBRARIES);
    visible.add(WorkerCommandLine.HUGE_PAGES.toString());
    visible.add(javaHome.toString());
    visible.addAll(linkedSettings(javaHome));
    readable.forEach(path -> visible.add(path.toString()));
    visible.forEach(path -> Collections.addAll(command, "--ro-bind-try", path, path));
    // Both are held in memory. A worker writes no file, so it gets no room for one.
    Collections.addAll(command, "--remount-ro", "/dev", "--remount-ro", "/", "--");
    return command;
  }

  /** Why it did not start a worker, from what it printed, with the remedy if one is known. */
  static String failure(String printed) {
    String cause = printed.lines().findFirst().orElse("");
    return "it does not work here: "
        + cause
        + (REFUSED_BY_APPARMOR.matcher(cause).find()
            ? ". On Ubuntu 24.04 and later, give bwrap an AppArmor profile that allows \"userns\","
                + " as docs/sandbox.md shows"
            : "");
  }

  /** Distributions move a JDK's settings to a folder of its own in /etc, and link to them. */
  private static List<String> linkedSettings(Path javaHome) throws IOException {
    Path settings = javaHome.resolve("conf/security/java.security").toRealPath();
    Path etc = Path.of("/etc");
    return settings.startsWith(etc)
        ? List.of(etc.resolve(settings.getName(1)).toString())
        : List.of();
  }
}
