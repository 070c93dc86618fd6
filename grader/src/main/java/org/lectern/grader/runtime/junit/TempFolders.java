package org.lectern.grader.runtime.junit;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.jvm.file.MemoryFile;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;

/** Makes a folder for each {@link MemoryTempDir}, and deletes it after its test or class. */
final class TempFolders implements BeforeAllCallback, BeforeEachCallback, ParameterResolver {
  private static final ExtensionContext.Namespace FOLDERS =
      ExtensionContext.Namespace.create(TempFolders.class);
  private static final Set<Path> IN_USE = new HashSet<>();

  /** Whether a folder that several tests share would be lost if the memory folder were emptied. */
  static boolean anyInUse() {
    return !IN_USE.isEmpty();
  }

  /** For tests that were broken off. */
  static void forget() {
    IN_USE.clear();
  }

  @Override
  public void beforeAll(ExtensionContext context) throws IOException, IllegalAccessException {
    fill(context.getRequiredTestClass(), null, context);
  }

  @Override
  public void beforeEach(ExtensionContext context) throws IOException, IllegalAccessException {
    for (Object instance : context.getRequiredTestInstances().getAllInstances()) {
      fill(instance.getClass(), instance, context);
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.isAnnotated(MemoryTempDir.class);
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    try {
      return create(parameter.getParameter().getType(), context);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void fill(Class<?> type, @Nullable Object instance, ExtensionContext context)
      throws IOException, IllegalAccessException {
    for (Field field : AnnotationSupport.findAnnotatedFields(type, MemoryTempDir.class)) {
      if (Modifier.isStatic(field.getModifiers()) == (instance == null)) {
        field.setAccessible(true);
        field.set(instance, create(field.getType(), context));
      }
    }
  }

  private static Object create(Class<?> type, ExtensionContext context) throws IOException {
    if (type != Path.class && type != File.class) {
      throw new BrokenExerciseException(
          "In the tests, a @TempDir must be a Path or a File, not a " + type.getSimpleName() + ".");
    }
    Path folder = Files.createDirectories(MemoryFolder.of("/tmp/junit" + IN_USE.size()));
    IN_USE.add(folder);
    AutoCloseable cleanUp = () -> delete(folder);
    context.getStore(FOLDERS).put(folder, cleanUp);
    return type == Path.class ? folder : MemoryFile.of(folder);
  }

  private static void delete(Path folder) throws IOException {
    IN_USE.remove(folder);
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
