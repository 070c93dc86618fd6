package org.lectern.grader.kind.sql.clue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.data.ValueKind;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.SetOperation;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Window;
import org.lectern.grader.runtime.database.syntax.Write;

/** Reads the clues in statements and conditions. */
public final class ClueReader {
  private static final Set<String> SEARCHES =
      Set.of("INSTR", "LOCATE", "FIND_IN_SET", "REPLACE", "SUBSTRING_INDEX", "TRIM");
  private static final Set<String> COMPARISONS =
      Set.of("NULLIF", "FIELD", "STRCMP", "GREATEST", "LEAST");
  private static final Set<String> ROUNDINGS =
      Set.of("ROUND", "FLOOR", "CEIL", "CEILING", "TRUNCATE", "FORMAT");

  /** More than any real answer has. It bounds the work for one that is all constants. */
  private static final int MOST_CLUES = 400;

  private final Schema schema;
  private final ColumnResolver names;
  private final BoundarySolver solver;
  private final Set<Clue> clues = new LinkedHashSet<>();

  private ClueReader(Schema schema, List<Node> nodes) {
    this.schema = schema;
    this.names = new ColumnResolver(schema, nodes);
    this.solver = new BoundarySolver(names, this::constant, clues);
  }

  /** The clues in these trees and in the views that they read. */
  public static Set<Clue> read(Schema schema, List<? extends Node> trees) {
    List<Node> nodes = reached(schema, trees);
    ClueReader reader = new ClueReader(schema, nodes);
    reader.names.tables().forEach(table -> reader.clues.add(new Clue.Reads(table)));
    reader.clues.addAll(JsonClues.read(reader.names.tables(), nodes));
    for (int i = 0; i < nodes.size() && reader.clues.size() < MOST_CLUES; i++) {
      if (nodes.get(i) instanceof Expression expression) {
        reader.readExpression(expression);
      } else {
        reader.readClause(nodes.get(i));
      }
    }
    if (nodes.stream().anyMatch(ClueReader::rounds)
        && reader.clues.stream().anyMatch(Clue.Grouped.class::isInstance)) {
      reader.clues.add(new Clue.RoundedGroups());
    }
    return reader.clues;
  }

  /** Every node of these trees, and of the views and stored functions that they use. */
  public static List<Node> reached(Schema schema, List<? extends Node> trees) {
    List<Node> nodes = new ArrayList<>();
    trees.forEach(tree -> tree.walk(nodes::add));
    Set<Node> bodies = Collections.newSetFromMap(new IdentityHashMap<>());
    List<RoutineDefinition> routines = schema.catalog().programs(RoutineDefinition.class);
    for (int i = 0; i < nodes.size(); i++) {
      Node body = nodes.get(i) instanceof TableName name ? schema.view(name.name()) : null;
      for (RoutineDefinition routine : routines) {
        if (nodes.get(i) instanceof Expression.Call call
            && call.name().equalsIgnoreCase(routine.name())) {
          body = routine.body();
        }
      }
      if (body != null && bodies.add(body)) {
        body.walk(nodes::add);
      }
    }
    return nodes;
  }

  private static boolean rounds(Node node) {
    return node instanceof Expression.Cast
        || (node instanceof Expression.Binary binary && binary.operator() == Operator.DIV)
        || (node instanceof Expression.Call call && ROUNDINGS.contains(call.name()));
  }

  private void readExpression(Expression node) {
    if (node instanceof Expression.Binary binary && binary.operator().isComparison()) {
      compare(binary.left(), binary.right());
    } else if (node instanceof Expression.Between between) {
      compare(between.operand(), between.low());
      compare(between.operand(), between.high());
    } else if (node instanceof Expression.InList in) {
      in.values().stream().limit(MOST_CLUES).forEach(value -> compare(in.operand(), value));
    } else if (node instanceof Expression.InQuery in) {
      compareWithQuery(in.operand(), in.query());
    } else if (node instanceof Expression.Quantified quantified) {
      compareWithQuery(quantified.operand(), quantified.query());
    } else if (node instanceof Expression.Case choice && choice.operand() != null) {
      for (Expression.When branch : choice.branches()) {
        compare(choice.operand(), branch.condition());
      }
    } else if (node instanceof Expression.Like like) {
      match(like.operand(), likePattern(like), false);
      link(like.operand(), like.pattern());
    } else if (node instanceof Expression.Regexp regexp) {
      match(regexp.operand(), constant(regexp.pattern()), true);
    } else if (node instanceof Expression.Match match) {
      for (String word : String.valueOf(constant(match.search())).split("[^\\p{L}\\d]+", -1)) {
        match.columns().forEach(column -> match(column, "% " + word + " %", false));
      }
    } else if (node instanceof Expression.Call call) {
      readCall(call);
    }
  }

  private void readCall(Expression.Call call) {
    List<Expression> arguments = call.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      if (COMPARISONS.contains(call.name()) && i > 0) {
        compare(arguments.get(0), arguments.get(i));
      } else if (arguments.get(i) instanceof Expression.Literal literal
          && literal.kind() == Expression.Literal.Kind.STRING) {
        if (SEARCHES.contains(call.name())) {
          match(call, "%" + literal.text() + "%", false);
        } else if (call.name().startsWith("REGEXP_") && i == 1) {
          match(call, literal.text(), true);
        }
      }
    }
  }

  private void readClause(Node node) {
    if (node instanceof Select select) {
      for (OrderKey key : select.groupBy()) {
        BigDecimal position = solver.number(key.expression());
        (position == null
                ? List.of(key.expression())
                : ExpressionFacts.selected(select, Math.max(0, position.intValue() - 1)))
            .forEach(this::group);
      }
    } else if (node instanceof Window window) {
      window.partitionBy().forEach(this::group);
    } else if (node instanceof Window.Bound bound && bound.offset() != null) {
      clues.add(new Clue.GroupSize(count(bound.offset()) + 1));
    } else if (node instanceof Query.Limit limit) {
      clues.add(new Clue.Cutoff(count(limit.count()) + count(limit.offset())));
    } else if (node instanceof TableSource.Join join) {
      join.using().forEach(name -> link(names.columns(null, name), names.columns(null, name)));
      if (join.natural()) {
        for (TableShape table : names.tables()) {
          table.columns().forEach(each -> link(List.of(each), names.columns(null, each.name())));
        }
      }
    } else if (node instanceof SetOperation operation) {
      for (int i = 0; !ExpressionFacts.selected(operation.left(), i).isEmpty(); i++) {
        for (Expression right : ExpressionFacts.selected(operation.right(), i)) {
          link(ExpressionFacts.selected(operation.left(), i).get(0), right);
        }
      }
    } else if (node instanceof Write.Assignment assignment) {
      compare(assignment.column(), assignment.value());
    } else if (node instanceof Write.Insert insert) {
      readInsert(insert);
    }
  }

  /** Inserted keys should sometimes be taken, and their parents should exist. */
  private void readInsert(Write.Insert insert) {
    TableShape table = schema.table(insert.table().name());
    if (table == null) {
      return;
    }
    List<@Nullable ColumnShape> columns = new ArrayList<>();
    insert.columns().forEach(name -> columns.add(table.column(name.name())));
    if (columns.isEmpty()) {
      columns.addAll(table.columns());
    }
    for (List<Expression> row : insert.rows().subList(0, Math.min(10, insert.rows().size()))) {
      for (int i = 0; i < Math.min(row.size(), columns.size()); i++) {
        ColumnShape column = columns.get(i);
        String text = constant(row.get(i));
        if (column != null && text != null && table.identifies(column)) {
          solver.constant(column, text);
        }
      }
    }
  }

  private void compareWithQuery(Expression operand, Query query) {
    List<Expression> parts =
        operand instanceof Expression.Row row ? row.values() : List.of(operand);
    for (int i = 0; i < parts.size(); i++) {
      for (Expression selected : ExpressionFacts.selected(query, i)) {
        compare(parts.get(i), selected);
      }
    }
  }

  private void compare(Expression left, Expression right) {
    if (left instanceof Expression.Row first && right instanceof Expression.Row second) {
      for (int i = 0; i < Math.min(first.values().size(), second.values().size()); i++) {
        compare(first.values().get(i), second.values().get(i));
      }
    } else if (!aim(left, right) && !aim(right, left)) {
      link(left, right);
      offset(left);
      offset(right);
    }
  }

  private boolean aim(Expression expression, Expression target) {
    String text = constant(target);
    if (text != null) {
      solver.aim(expression, text);
    }
    return text != null;
  }

  /** In {@code a = b + 7} or {@code a < b + INTERVAL 1 WEEK}, the distance matters. */
  private void offset(Expression side) {
    boolean adds =
        side instanceof Expression.Binary binary
            ? binary.operator() == Operator.PLUS || binary.operator() == Operator.MINUS
            : Set.of("TIMESTAMPADD", "DATE_ADD", "DATE_SUB", "ADDDATE", "SUBDATE")
                .contains(ExpressionFacts.function(side));
    for (Expression operand : adds ? ExpressionFacts.operands(side) : List.<Expression>of()) {
      Expression.Interval interval = operand instanceof Expression.Interval it ? it : null;
      BigDecimal amount = solver.number(interval == null ? operand : interval.amount());
      if (amount != null) {
        solver.gap(
            side, amount.multiply(BoundarySolver.daysIn(interval == null ? "" : interval.unit())));
      }
    }
  }

  private void link(Expression left, Expression right) {
    link(names.sources(left), names.sources(right));
  }

  private void link(Collection<ColumnShape> lefts, Collection<ColumnShape> rights) {
    for (ColumnShape left : lefts) {
      for (ColumnShape right : rights) {
        if (!left.equals(right) && left.kind().mixesWith(right.kind())) {
          boolean inOrder = left.toString().compareTo(right.toString()) < 0;
          clues.add(inOrder ? new Clue.Linked(left, right) : new Clue.Linked(right, left));
        }
      }
    }
  }

  private void match(Expression operand, @Nullable String pattern, boolean regex) {
    if (pattern != null && pattern.length() <= 200) {
      for (ColumnShape column : names.sources(operand)) {
        if (column.kind() == ValueKind.TEXT) {
          clues.add(new Clue.Matched(column, pattern, regex));
          if (!regex && BoundarySolver.foldsCase(operand)) {
            BoundarySolver.spellings(column, pattern)
                .forEach(other -> clues.add(new Clue.Matched(column, other, false)));
          }
        } else if (!regex) {
          solver.constant(column, pattern.replaceAll("-?[%_]+", ""));
        }
      }
    }
  }

  private @Nullable String likePattern(Expression.Like like) {
    String pattern = constant(like.pattern());
    String escape = like.escape() == null ? null : constant(like.escape());
    return pattern == null || escape == null || escape.isEmpty()
        ? pattern
        : pattern.replace(escape, "\\");
  }

  private void group(Expression key) {
    names.sources(key).forEach(column -> clues.add(new Clue.Grouped(column)));
  }

  private int count(@Nullable Expression expression) {
    BigDecimal number = expression == null ? null : solver.number(expression);
    return number == null ? 0 : number.min(BigDecimal.valueOf(100_000)).intValue();
  }

  private @Nullable String constant(Expression expression) {
    if (expression instanceof Expression.UserVariable) {
      List<Expression> meanings = names.meanings(expression);
      return meanings.isEmpty() ? null : ExpressionFacts.constant(schema.engine(), meanings.get(0));
    }
    return ExpressionFacts.constant(schema.engine(), expression);
  }
}
