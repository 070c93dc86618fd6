package org.lectern.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program that runs until it is closed. */
final class Service implements AutoCloseable {
  private final Process process;
  private final Path log;

  Service(Scratch scratch, ProcessBuilder command) throws IOException {
    log = scratch.file("log", "");
    process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Waits until it prints a match, and gives the first group. */
  String await(String regex) throws IOException, InterruptedException {
    while (true) {
      String output = Files.readString(log);
      Optional<MatchResult> found = Pattern.compile(regex).matcher(output).results().findFirst();
      if (found.isPresent()) {
        return found.get().group(1);
      }
      if (!process.isAlive()) {
        throw new IOException("It did not start: " + output);
      }
      Thread.sleep(100);
    }
  }

  /** Of it and all that it started. */
  Duration processorTime() {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .flatMap(each -> each.info().totalCpuDuration().stream())
        .reduce(Duration.ZERO, Duration::plus);
  }

  long megabytes() {
    return Memory.megabytes(process);
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
