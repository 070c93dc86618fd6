package org.lectern.grader.runtime.database.syntax;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a node's children from its record components, so that a new node cannot forget one. */
final class NodeChildren {
  private static final ClassValue<List<Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          List<Method> accessors = new ArrayList<>();
          for (RecordComponent part : type.getRecordComponents()) {
            if (Node.class.isAssignableFrom(part.getType()) || part.getType() == List.class) {
              Method accessor = part.getAccessor();
              // Skips the access check on each call, which would double the time of a walk.
              accessor.setAccessible(true);
              accessors.add(accessor);
            }
          }
          return accessors;
        }
      };

  private NodeChildren() {}

  static List<Node> of(Node node) {
    List<Method> accessors = ACCESSORS.get(node.getClass());
    @Nullable Object[] parts = new Object[accessors.size()];
    try {
      for (int i = 0; i < parts.length; i++) {
        parts[i] = accessors.get(i).invoke(node);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return parts.length == 0 ? List.of() : Node.all(parts);
  }
}
