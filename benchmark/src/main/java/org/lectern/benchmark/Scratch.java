package org.lectern.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A temporary folder, and the programs that run with their output in it. */
final class Scratch implements AutoCloseable {
  private final Path home = Files.createTempDirectory("lectern-benchmark");

  /** A finished program, with its memory at every half second if that was watched. */
  record Run(double seconds, List<Long> megabytes, Path output) {}

  Scratch() throws IOException {}

  static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  Path folder() throws IOException {
    return Files.createTempDirectory(home, "");
  }

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder().resolve(name), text);
  }

  /** Runs a command to its end, which must be a success. */
  Run run(ProcessBuilder command, boolean watchMemory) throws IOException, InterruptedException {
    Path output = folder().resolve("output");
    Path errors = output.resolveSibling("errors");
    long start = System.nanoTime();
    Process process =
        command.redirectOutput(output.toFile()).redirectError(errors.toFile()).start();
    List<Long> megabytes = new ArrayList<>();
    while (!process.waitFor(500, TimeUnit.MILLISECONDS)) {
      if (watchMemory) {
        megabytes.add(Memory.megabytes(process));
      }
    }
    if (process.exitValue() != 0) {
      throw new IOException(
          command.command() + " failed: " + Files.readString(errors) + Files.readString(output));
    }
    return new Run((System.nanoTime() - start) / 1e9, megabytes, output);
  }

  double seconds(String... command) throws IOException, InterruptedException {
    return run(new ProcessBuilder(command), false).seconds();
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
