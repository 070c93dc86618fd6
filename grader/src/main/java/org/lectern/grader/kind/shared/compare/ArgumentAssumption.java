package org.lectern.grader.kind.shared.compare;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/** The {@code assume} conditions, as a static method with the compared method's parameters. */
public record ArgumentAssumption(ProgramInstance home, Method condition) {
  /** Builds the arguments from the classes of the program that holds the condition. */
  interface Arguments {
    @Nullable Object[] in(ProgramInstance home) throws ReflectiveOperationException;
  }

  boolean holds(Arguments arguments, long steps) {
    ProgramInstance.Action test = () -> condition.invoke(null, arguments.in(home));
    return Boolean.TRUE.equals(home.run(test, "", steps).value());
  }
}
