package org.lectern.grader.runtime.junit;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.runtime.database.jdbc.SandboxDriverManager;
import org.lectern.grader.runtime.jvm.guard.ExerciseResources;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;

/**
 * What compiled tests call in place of methods that use the clock, or that the guard would narrow
 * to what an answer may do. {@link TestRewriter} puts the calls in.
 */
public final class TestSubstitutes {
  private TestSubstitutes() {}

  public static void assertTimeout(Duration time, Executable part) throws Throwable {
    assertTimeout(
        time,
        () -> {
          part.execute();
          return part;
        });
  }

  public static <T> T assertTimeout(Duration time, ThrowingSupplier<T> part) throws Throwable {
    return TestBudget.active().within(time, part);
  }

  public static Class<?> forName(String name) throws ClassNotFoundException {
    return forName(name, true, Thread.currentThread().getContextClassLoader());
  }

  public static Class<?> forName(String name, boolean initialise, @Nullable ClassLoader loader)
      throws ClassNotFoundException {
    try {
      return Class.forName(name, initialise, loader);
    } catch (ClassNotFoundException perhapsADriver) {
      return SandboxDriverManager.forName(name);
    }
  }

  public static @Nullable InputStream getResourceAsStream(Class<?> type, String name) {
    return type.getResourceAsStream(name);
  }

  public static @Nullable InputStream getResourceAsStream(ClassLoader loader, String name) {
    return loader.getResourceAsStream(name);
  }

  /**
   * A hidden resource gets a file system of its own, which an answer reaches only if it is handed
   * the path.
   */
  public static Path path(URI address) {
    Path path = MemoryFolder.of(address.getPath());
    String name = MemoryFolder.of("").toAbsolutePath().relativize(path).toString();
    return name.startsWith(ProjectFiles.HIDDEN_RESOURCES)
            && ExerciseResources.findForTests(name).isPresent()
        ? ExerciseResources.write(
            Jimfs.newFileSystem(Configuration.unix()).getPath(name), ExerciseResources.bytes(name))
        : path;
  }
}
