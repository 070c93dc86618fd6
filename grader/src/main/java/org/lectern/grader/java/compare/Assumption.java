package org.lectern.grader.java.compare;

import java.lang.reflect.Method;
import org.lectern.grader.java.run.Instance;

/** A static method that takes the compared method's arguments, and says whether they are fair. */
public record Assumption(Instance home, Method condition) {
  boolean holds(TupleShape arguments, Object seed, long steps) {
    Instance.Action test =
        () -> condition.invoke(null, arguments.buildParts(seed, home, Shape.Style.BUILT));
    return Boolean.TRUE.equals(home.run(test, "", steps).value());
  }
}
