package org.lectern.grader.kind.sql.clue;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Write;

/** Finds the columns that a parameter, or a column of NEW, is compared with or stored in. */
public final class VariableLinks {
  private final Schema schema;
  private final List<Node> nodes;
  private final ColumnResolver names;

  public VariableLinks(Schema schema, List<Node> nodes) {
    this.schema = schema;
    this.nodes = nodes;
    this.names = new ColumnResolver(schema, nodes);
  }

  public List<ColumnShape> ofParameter(String name) {
    return linked(
        node -> node instanceof Expression.LocalVariable it && it.name().equalsIgnoreCase(name));
  }

  public List<ColumnShape> ofTriggerColumn(String name) {
    return linked(
        node -> node instanceof Expression.TriggerColumn it && it.name().equalsIgnoreCase(name));
  }

  private List<ColumnShape> linked(Predicate<Expression> variable) {
    Set<ColumnShape> columns = new LinkedHashSet<>();
    for (Node node : nodes) {
      if (node instanceof Write.Insert insert) {
        addStored(insert, variable, columns);
      } else if (relatesItsParts(node)) {
        List<Expression> parts =
            node.children().stream()
                .filter(Expression.class::isInstance)
                .map(Expression.class::cast)
                .toList();
        if (parts.stream().anyMatch(part -> carries(part, variable, new HashSet<>()))) {
          parts.forEach(part -> columns.addAll(names.sources(part)));
        }
      }
    }
    return List.copyOf(columns);
  }

  private static boolean relatesItsParts(Node node) {
    return node instanceof Expression.Binary binary
        ? binary.operator() != Operator.AND && binary.operator() != Operator.OR
        : node instanceof Expression || node instanceof Write.Assignment;
  }

  private void addStored(
      Write.Insert insert, Predicate<Expression> variable, Set<ColumnShape> columns) {
    TableShape table = schema.table(insert.table().name());
    if (table == null) {
      return;
    }
    List<String> listed =
        insert.columns().isEmpty()
            ? table.definition().columnNames()
            : insert.columns().stream().map(Expression.ColumnName::name).toList();
    for (List<Expression> row : insert.rows()) {
      for (int i = 0; i < Math.min(row.size(), listed.size()); i++) {
        if (carries(row.get(i), variable, new HashSet<>())) {
          Optional.ofNullable(table.column(listed.get(i))).ifPresent(columns::add);
        }
      }
    }
  }

  private boolean carries(Expression part, Predicate<Expression> variable, Set<Span> seen) {
    return variable.test(part)
        || (seen.add(part.span())
            && Stream.concat(names.meanings(part).stream(), ExpressionFacts.operands(part).stream())
                .anyMatch(inner -> carries(inner, variable, seen)));
  }
}
