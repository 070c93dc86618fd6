package org.lectern.grader.sandbox;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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
    ProcessBuilder builder =
        new WorkerCommandLine().builder(null).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.command().add(1, "-XX:ArchiveClassesAtExit=" + args[1]);
    Process worker = builder.start();
    try (OutputStream requests = worker.getOutputStream()) {
      Wire wire = new Wire(worker.getInputStream(), requests);
      wire.receive(Wire.Ready.class);
      for (Request<?> request : practice) {
        if (wire.send(request) && wire.receive(Object.class) instanceof Wire.Started) {
          while (wire.receive(Object.class) instanceof Wire.Busy) {
            // The reply is still to come.
          }
        }
      }
    }
    System.exit(worker.waitFor());
  }
}
