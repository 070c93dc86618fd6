package org.lectern.grader.runtime.jvm.thread;

import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes the place of {@link ThreadLocal}, whose values would outlast the answer. */
public class SandboxThreadLocal<T> {
  public static <S> SandboxThreadLocal<S> withInitial(Supplier<? extends S> initial) {
    Objects.requireNonNull(initial);
    return new SandboxThreadLocal<>() {
      @Override
      protected S initialValue() {
        return initial.get();
      }
    };
  }

  protected @Nullable T initialValue() {
    return null;
  }

  @SuppressWarnings("unchecked")
  public @Nullable T get() {
    Map<SandboxThreadLocal<?>, @Nullable Object> locals = SandboxThread.running().locals;
    if (!locals.containsKey(this)) {
      locals.put(this, initialValue());
    }
    return (T) locals.get(this);
  }

  public void set(@Nullable T value) {
    SandboxThread.running().locals.put(this, value);
  }

  public void remove() {
    SandboxThread.running().locals.remove(this);
  }
}
