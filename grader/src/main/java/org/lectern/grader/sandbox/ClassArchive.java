package org.lectern.grader.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.kind.registry.Kinds;

/**
 * Class-data sharing for workers. The launcher runs this after a build to record the classes that
 * grading loads, and names the file in {@code lectern.archive}; workers then map them instead of
 * parsing them. A JVM ignores an archive that does not fit its JDK or its jars.
 */
public final class ClassArchive {
  private ClassArchive() {}

  static Optional<Path> find() {
    return Optional.ofNullable(System.getProperty("lectern.archive"))
        .map(Path::of)
        .filter(Files::isRegularFile)
        .map(Path::toAbsolutePath);
  }

  /** The arguments are a course to practise on, and the file to write. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<Request<?>> practice = WarmUpRequests.on(new CourseFolder(Path.of(args[0]), Kinds.ALL));
    ProcessBuilder builder = new WorkerCommandLine().builder(null);
    builder.command().add(1, "-XX:ArchiveClassesAtExit=" + args[1]);
    Process process = builder.start();
    // No supervisor watches this worker, so the time limit has no effect.
    Worker worker = new Worker(process, false, Duration.ZERO);
    worker.awaitReady();
    for (Request<?> request : practice) {
      worker.call(request);
    }
    process.getOutputStream().close();
    System.exit(process.waitFor());
  }
}
