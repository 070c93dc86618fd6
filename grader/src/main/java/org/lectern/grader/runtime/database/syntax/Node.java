package org.lectern.grader.runtime.database.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Any part of a statement. */
public interface Node {
  Span span();

  /** The nodes directly inside this one: those in its record components, in their order. */
  default List<Node> children() {
    return NodeChildren.of(this);
  }

  /** Visits this node and everything inside it, subqueries included, parents first. */
  default void walk(Consumer<Node> visitor) {
    visitor.accept(this);
    for (Node child : children()) {
      child.walk(visitor);
    }
  }

  /** Every node of one type that {@link #walk} meets. */
  default <T> List<T> find(Class<T> type) {
    List<T> found = new ArrayList<>();
    walk(
        node -> {
          if (type.isInstance(node)) {
            found.add(type.cast(node));
          }
        });
    return found;
  }

  /** Flattens nodes and lists of nodes, leaving out the parts that are absent. */
  static List<Node> all(@Nullable Object... parts) {
    List<Node> nodes = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Node node) {
        nodes.add(node);
      } else if (part instanceof List<?> list) {
        nodes.addAll(all(list.toArray()));
      }
    }
    return nodes;
  }
}
