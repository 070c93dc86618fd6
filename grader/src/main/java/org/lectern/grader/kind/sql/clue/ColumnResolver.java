package org.lectern.grader.kind.sql.clue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;

/**
 * Traces names to the schema's columns, through aliases, derived tables and views. It ignores
 * scopes, so it may find too much, which only costs a needless value in some generated rows.
 */
final class ColumnResolver {
  private final Map<String, List<TableShape>> labelled = new HashMap<>();
  private final Set<TableShape> tables = new LinkedHashSet<>();
  private final Map<String, List<Expression>> definitions = new HashMap<>();

  ColumnResolver(Schema schema, List<Node> nodes) {
    for (Node node : nodes) {
      if (node instanceof TableSource.Named named) {
        label(named.label(), schema.table(named.table().name()));
      } else if (node instanceof TableName name) {
        label(name.name(), schema.table(name.name()));
      } else if (node instanceof Select.Item item && item.alias() != null) {
        define(item.alias(), item.expression());
      } else if (node instanceof Query.CommonTable common) {
        defineAll(common.columns(), common.query());
      } else if (node instanceof TableSource.Derived derived) {
        defineAll(derived.columns(), derived.query());
      } else if (node instanceof Command.Setting setting) {
        define("@" + setting.name(), setting.value());
      } else {
        defineVariables(node, nodes);
      }
    }
  }

  /** Notes where the variables of stored programs, and OLD and NEW, get their values. */
  private void defineVariables(Node node, List<Node> nodes) {
    if (node instanceof ProgramStatement.Assign assign) {
      assign(List.of(assign.target()), i -> List.of(assign.value()));
    } else if (node instanceof ProgramStatement.DeclareVariables declared) {
      declared
          .variables()
          .forEach(
              each -> assign(List.of(each), i -> Stream.ofNullable(declared.initial()).toList()));
    } else if (node instanceof Query query) {
      assign(query.into(), i -> ExpressionFacts.selected(query, i));
    } else if (node instanceof ProgramStatement.Fetch fetch) {
      for (Node other : nodes) {
        if (other instanceof ProgramStatement.DeclareCursor cursor
            && cursor.slot() == fetch.cursor()) {
          assign(fetch.into(), i -> ExpressionFacts.selected(cursor.query(), i));
        }
      }
    } else if (node instanceof Definition.CreateTrigger trigger) {
      for (Expression.TriggerColumn column : trigger.find(Expression.TriggerColumn.class)) {
        define(
            "new." + column.name(),
            new Expression.ColumnName(Span.NONE, null, trigger.table().name(), column.name()));
      }
    }
  }

  private void assign(
      List<? extends Expression> targets, Function<Integer, List<Expression>> values) {
    for (int i = 0; i < targets.size(); i++) {
      if (targets.get(i) instanceof Expression.LocalVariable variable) {
        values.apply(i).forEach(value -> define(":" + variable.name(), value));
      }
    }
  }

  Set<TableShape> tables() {
    return tables;
  }

  /** The columns of this name in the tables that are read. */
  List<ColumnShape> columns(@Nullable String label, String name) {
    Collection<TableShape> candidates = label == null ? null : labelled.get(lower(label));
    return (candidates == null ? tables : candidates)
        .stream().flatMap(table -> Stream.ofNullable(table.column(name))).toList();
  }

  /** The expressions that an alias, a user variable or a subquery stands for. */
  List<Expression> meanings(Expression expression) {
    if (expression instanceof Expression.ColumnName name
        && (name.table() == null || !labelled.containsKey(lower(name.table())))) {
      return definitions.getOrDefault(lower(name.name()), List.of());
    }
    if (expression instanceof Expression.UserVariable variable) {
      return definitions.getOrDefault("@" + lower(variable.name()), List.of());
    }
    if (expression instanceof Expression.LocalVariable variable) {
      return definitions.getOrDefault(":" + lower(variable.name()), List.of());
    }
    if (expression instanceof Expression.TriggerColumn column) {
      return definitions.getOrDefault("new." + lower(column.name()), List.of());
    }
    return expression instanceof Expression.Subquery subquery
        ? ExpressionFacts.selected(subquery.query(), 0)
        : List.of();
  }

  /** The columns whose values an expression passes on or computes with. */
  Set<ColumnShape> sources(Expression expression) {
    Set<ColumnShape> columns = new LinkedHashSet<>();
    collect(expression, columns, Collections.newSetFromMap(new IdentityHashMap<>()));
    return columns;
  }

  private void collect(Expression expression, Set<ColumnShape> columns, Set<Expression> seen) {
    if (!seen.add(expression) || ExpressionFacts.counts(expression)) {
      return;
    }
    if (expression instanceof Expression.ColumnName name) {
      columns.addAll(columns(name.table(), name.name()));
    }
    meanings(expression).forEach(meaning -> collect(meaning, columns, seen));
    ExpressionFacts.operands(expression).forEach(operand -> collect(operand, columns, seen));
  }

  private void label(String label, @Nullable TableShape table) {
    if (table != null) {
      tables.add(table);
      labelled.computeIfAbsent(lower(label), key -> new ArrayList<>()).add(table);
    }
  }

  private void defineAll(List<String> columns, Query query) {
    for (int i = 0; i < columns.size(); i++) {
      for (Expression expression : ExpressionFacts.selected(query, i)) {
        define(columns.get(i), expression);
      }
    }
  }

  private void define(String name, Expression expression) {
    definitions.computeIfAbsent(lower(name), key -> new ArrayList<>()).add(expression);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
