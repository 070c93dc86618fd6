package org.lectern.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A process that a test started, with all that it prints going to a file. */
public final class Launched implements AutoCloseable {
  public static final Path WAR = Path.of("target/lectern.war").toAbsolutePath();

  private final Process process;
  private final Path log;

  public Launched(ProcessBuilder builder, Path folder) throws IOException {
    log = Files.createTempFile(folder, "output", ".log");
    process =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  /** {@code java -jar} on a copy of the WAR in {@code folder}, which also gets all its files. */
  public static Launched war(Path folder, String... arguments) throws IOException {
    return new Launched(warCommand(folder, arguments), folder);
  }

  public static ProcessBuilder warCommand(Path folder, String... arguments) throws IOException {
    if (!Files.exists(folder.resolve("lectern.war"))) {
      Files.copy(WAR, folder.resolve("lectern.war"));
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-Xlog:class+load:file=classes.txt::filecount=0",
                "-jar",
                "lectern.war"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = withoutSettings(new ProcessBuilder(command));
    // Each worker takes seconds to warm up, and the tests start many servers.
    builder.environment().put("LECTERN_WORKERS", "1");
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    return builder;
  }

  /** Leaves out whatever the developer has set for their own server. */
  public static ProcessBuilder withoutSettings(ProcessBuilder builder) {
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("LECTERN_") || name.equals("JAVA_TOOL_OPTIONS"));
    return builder;
  }

  public String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  /** Waits until the process prints a match, and gives its first group. */
  public String await(String regex) throws Exception {
    return Patience.until(
        regex,
        () -> {
          boolean alive = process.isAlive();
          Optional<String> found =
              Pattern.compile(regex)
                  .matcher(output())
                  .results()
                  .findFirst()
                  .map(match -> match.group(1));
          assertThat(alive || found.isPresent()).as("It ended early:%n%s", output()).isTrue();
          return found;
        });
  }

  /** The address that {@code serve} prints once it is ready. */
  public URI address() throws Exception {
    return URI.create(await("Lectern is at (\\S+) "));
  }

  public int exitCode() {
    return process.onExit().orTimeout(3, TimeUnit.MINUTES).join().exitValue();
  }

  /** On Unix alone. */
  public static void signal(ProcessHandle process, String name)
      throws IOException, InterruptedException {
    new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid()).start().waitFor();
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  /** As {@code kill -9} does. */
  public void kill() {
    process.destroyForcibly();
    exitCode();
  }

  @Override
  public void close() {
    process.destroy();
    try {
      exitCode();
    } finally {
      process.destroyForcibly();
    }
  }
}
