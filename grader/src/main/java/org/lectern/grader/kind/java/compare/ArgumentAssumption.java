package org.lectern.grader.kind.java.compare;

import java.lang.reflect.Method;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/** A static method that takes the compared method's arguments, and says whether they are fair. */
public record ArgumentAssumption(ProgramInstance home, Method condition) {
  boolean holds(TupleShape arguments, Object seed, long steps) {
    ProgramInstance.Action test =
        () -> condition.invoke(null, arguments.buildParts(seed, home, ValueShape.Style.BUILT));
    return Boolean.TRUE.equals(home.run(test, "", steps).value());
  }
}
