package org.lectern.grader.runtime.jvm.run;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.ExerciseResources;
import org.lectern.grader.runtime.jvm.guard.LearnerStackTraces;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.guard.StandIns;
import org.lectern.grader.runtime.jvm.thread.ConcurrencyLoader;

/** Defines one instance's classes. It outlives young collections, so it holds nothing else. */
final class ProgramClassLoader extends ClassLoader {

  private final Map<String, byte[]> classes;
  private final Map<String, byte[]> companions;
  private @Nullable ConcurrencyLoader concurrency;

  ProgramClassLoader(Map<String, byte[]> classes, Map<String, byte[]> companions) {
    super(LearnerStackTraces.LOADER, ProgramClassLoader.class.getClassLoader());
    this.classes = classes;
    this.companions = companions;
    clearAssertionStatus();
  }

  Class<?> own(String name) {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    byte[] bytes = companions.getOrDefault(name, classes.get(name));
    if (bytes == null) {
      throw new NoClassDefFoundError(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (StandIns.isReloaded(name)) {
      concurrency = concurrency == null ? new ConcurrencyLoader() : concurrency;
      return concurrency.loadClass(name);
    }
    boolean isOwn = classes.containsKey(name) || companions.containsKey(name);
    return isOwn ? own(name) : getParent().loadClass(name);
  }

  /** Only tests and their libraries get here. An answer's calls go to {@link ExerciseResources}. */
  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    return ExerciseResources.findForTests(name)
        .<InputStream>map(ProgramClassLoader::open)
        .orElseGet(() -> getParent().getResourceAsStream(name));
  }

  /** The address of the resource's place in the folder in memory. Opening it reads no file. */
  @Override
  protected @Nullable URL findResource(String name) {
    String path = ExerciseResources.findForTests(name).orElse(null);
    if (path == null) {
      return null;
    }
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() {
                return open(path);
              }
            };
          }
        };
    try {
      String place =
          new URI(null, null, MemoryFolder.of(path).toAbsolutePath().toString(), null).getRawPath();
      return new URL("file", "", -1, place, handler);
    } catch (URISyntaxException | MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static InputStream open(String path) {
    return new ByteArrayInputStream(ExerciseResources.bytes(path));
  }
}
