package org.lectern.grader.runtime.jvm.guard;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.ProjectFiles;

/**
 * The resources of the exercise that is being run. Those that are not hidden are on an answer's
 * class path, and in the {@link MemoryFolder}. Only hidden tests can read the others.
 */
public final class ExerciseResources {
  private static volatile Map<String, byte[]> files = Map.of();
  private static volatile boolean hiddenTestsRun;

  private ExerciseResources() {}

  /** Sets the resources, by their paths from the exercise's folder. */
  public static void use(Map<String, byte[]> resources) {
    files = resources;
  }

  public static void showHiddenToTests(boolean shown) {
    hiddenTestsRun = shown;
  }

  /** The path of the resource that tests get for a name on the class path, or for its own path. */
  public static Optional<String> findForTests(String name) {
    return find(name, hiddenTestsRun);
  }

  public static byte[] bytes(String path) {
    return Objects.requireNonNull(files.get(path), path);
  }

  /** What an answer calls. It finds no class file, and nothing of the JDK's or of Lectern's. */
  public static @Nullable InputStream getResourceAsStream(ClassLoader loader, String name) {
    return find(name, false).map(path -> new ByteArrayInputStream(bytes(path))).orElse(null);
  }

  public static @Nullable InputStream getResourceAsStream(Class<?> type, String name) {
    String folder =
        type.getPackageName().isEmpty() ? "" : type.getPackageName().replace('.', '/') + "/";
    return getResourceAsStream(
        type.getClassLoader(), name.startsWith("/") ? name.substring(1) : folder + name);
  }

  /** Puts the resources where they are in a project's folder. */
  static void copyToFolder() {
    files.forEach(
        (path, bytes) -> {
          if (!path.startsWith(ProjectFiles.HIDDEN_RESOURCES)) {
            write(MemoryFolder.of(path), bytes);
          }
        });
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<String> find(String name, boolean withHidden) {
    return Stream.of(
            ProjectFiles.HIDDEN_RESOURCES, ProjectFiles.TEST_RESOURCES, ProjectFiles.RESOURCES, "")
        .map(folder -> folder + name)
        .filter(
            path ->
                files.containsKey(path)
                    && (withHidden || !path.startsWith(ProjectFiles.HIDDEN_RESOURCES)))
        .findFirst();
  }
}
