package org.lectern.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.grader.course.Course;
import org.lectern.grader.sandbox.WorkerPool;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.store.work.Item;

/** The small course under the test resources. Whatever a page must keep back says SECRET. */
public final class TestCourse {
  public static final Path FOLDER = Path.of("src/test/resources/course").toAbsolutePath();
  public static final String SQL = "garden/tall-plants";
  public static final String RIGHT_SQL = "SELECT name FROM plants WHERE 100 < height";
  public static final String NEARLY_RIGHT_SQL = "SELECT name FROM plants WHERE height >= 100";
  public static final String JAVA = "garden/double";
  public static final String RIGHT_JAVA = "int twice(int n) { return 2 * n; }";
  public static final String HALF_RIGHT_JAVA = "int twice(int n) { return n * n; }";

  private TestCourse() {}

  /** A copy of the course in which the SQL exercise has another solution. */
  public static Path withSqlSolution(Path copy, String solution) throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(FOLDER.relativize(file)));
      }
    }
    Files.writeString(copy.resolve("exercises").resolve(SQL).resolve("solution.sql"), solution);
    return copy;
  }

  /** A copy of the course whose table of plants has 3,000 rows. */
  public static Path withLargeSample(Path copy) throws IOException {
    withSqlSolution(copy, RIGHT_SQL);
    Files.writeString(
        copy.resolve("exercises/databases/garden/data.sql"),
        IntStream.range(0, 3000)
            .mapToObj(i -> "(%d, 'seedling', %d)".formatted(i, i % 200))
            .collect(Collectors.joining(",\n", "INSERT INTO plants VALUES\n", ";\n")));
    return copy;
  }

  /** Two workers, whatever the machine. */
  public static Item exercise(String id) {
    return new Item(Course.DEFAULT_KEY, Item.Type.EXERCISE, id);
  }

  public static Item question(String id) {
    return new Item(Course.DEFAULT_KEY, Item.Type.QUESTION, id);
  }

  public static Workshop open() {
    return Workshop.open(
        FOLDER, new WorkerPool(WorkerPool.Settings.from(Map.of("LECTERN_WORKERS", "2"))));
  }
}
