package org.lectern.grader.runtime.jvm.run;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.StandIns;
import org.lectern.grader.runtime.jvm.thread.ConcurrencyLoader;

/** Defines one instance's classes. It outlives young collections, so it holds nothing else. */
final class ProgramClassLoader extends ClassLoader {
  /** Marks the frames of a stack trace that are not Lectern's or the JDK's. */
  static final String NAME = "answer";

  private final Map<String, byte[]> classes;
  private final Map<String, byte[]> companions;
  private @Nullable ConcurrencyLoader concurrency;

  ProgramClassLoader(Map<String, byte[]> classes, Map<String, byte[]> companions) {
    super(NAME, ProgramClassLoader.class.getClassLoader());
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
}
