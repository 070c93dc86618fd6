package org.lectern.grader.kind.sql.edit;

import java.util.List;
import java.util.Optional;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.MutantList;
import org.lectern.grader.kind.sql.clue.ExpressionFacts;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.SetOperation;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableElement;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Write;

/** Slightly wrong versions of a solution, which grading should reject. */
public final class SqlMutants {
  private final MutantList mutants;
  private final SqlScript solution;
  private final boolean rowOrder;

  private SqlMutants(SqlScript solution, boolean rowOrder) {
    this.mutants = new MutantList(solution.source());
    this.solution = solution;
    this.rowOrder = rowOrder;
  }

  /**
   * Each with one change.
   *
   * @param rowOrder whether the order of rows is judged
   */
  public static List<Judge.Mutant> of(SqlScript solution, boolean rowOrder) {
    SqlMutants all = new SqlMutants(solution, rowOrder);
    solution.nodes().forEach(all::mutate);
    solution.statements().stream()
        .filter(Definition.OfProgram.class::isInstance)
        .forEach(program -> program.walk(all::mutateProgram));
    return all.mutants.all();
  }

  private void mutate(Node node) {
    SqlEdits.conjuncts(SqlEdits.where(node)).forEach(condition -> drop(condition, "TRUE"));
    if (node instanceof Expression.Binary binary) {
      SqlEdits.boundary(binary).ifPresent(this::swap);
      SqlEdits.opposite(binary, solution.traits()).ifPresent(this::swap);
      if (binary.operator() == Operator.OR) {
        drop(binary.left(), "FALSE");
        drop(binary.right(), "FALSE");
      }
    } else if (node instanceof Expression.Between between) {
      SqlEdits.shift(between.low(), 1).ifPresent(this::swap);
      SqlEdits.shift(between.high(), -1).ifPresent(this::swap);
    } else if (node instanceof TableSource.Join join) {
      SqlEdits.conjuncts(join.on()).forEach(condition -> drop(condition, "TRUE"));
      SqlEdits.joinKind(join, join.isOuter() ? "JOIN" : "LEFT JOIN").ifPresent(this::swap);
    } else if (node instanceof Select select) {
      SqlEdits.conjuncts(select.having()).forEach(condition -> drop(condition, "TRUE"));
      SqlEdits.duplicates(select).filter(edit -> select.distinct()).ifPresent(this::swap);
    } else if (node instanceof SetOperation) {
      SqlEdits.duplicates(node).ifPresent(this::swap);
    } else if (node instanceof Query query) {
      mutateOrder(query);
    } else if (node instanceof Expression.Aggregate call && call.distinct()) {
      SqlEdits.duplicates(call).ifPresent(this::swap);
    } else if (node instanceof Expression call) {
      mistakenFor(ExpressionFacts.function(call)).ifPresent(other -> replace(call, "\\w+", other));
    } else if (node instanceof TableElement.CheckDefinition check) {
      drop(check.condition(), "TRUE");
    } else if (node instanceof TableElement.ColumnDefinition column) {
      for (String words :
          List.of("\\bNOT\\s+NULL\\b", "\\bAUTO_INCREMENT\\b", "\\bUNIQUE(\\s+KEY)?\\b")) {
        replace(column, words, "");
      }
      replace(column, "\\bALWAYS(?=\\s+AS\\s+IDENTITY)", "BY DEFAULT");
      replace(column, "\\bBY\\s+DEFAULT\\b", "ALWAYS");
      mutateCounter(column);
    } else if (node instanceof Definition.Other other && other.verb().equals("CREATE SEQUENCE")) {
      mutateCounter(other);
    } else if (node instanceof TableElement.ForeignKeyDefinition) {
      replace(node, "\\bON\\s+(DELETE|UPDATE)\\s+(CASCADE|SET\\s+NULL)", "");
    } else if (node instanceof Command.Commit) {
      swap(new SqlEdit(node.span(), "ROLLBACK"));
    }
  }

  /** The slips that are particular to the body of a stored program. */
  private void mutateProgram(Node node) {
    if (node instanceof Write
        || node instanceof ProgramStatement.Signal
        || node instanceof Command.Rollback) {
      add(new SqlEdit(node.span(), "DO 0"), "without " + brief(node.span().text()));
    } else if (node instanceof ProgramStatement.Branch branch) {
      SqlEdits.conjuncts(branch.condition()).forEach(condition -> drop(condition, "TRUE"));
    } else if (node instanceof ProgramStatement.DeclareHandler handler) {
      replace(
          handler,
          handler.exits() ? "\\bEXIT\\b" : "\\bCONTINUE\\b",
          handler.exits() ? "CONTINUE" : "EXIT");
    } else if (node instanceof Expression.Binary binary
        && (binary.operator() == Operator.PLUS || binary.operator() == Operator.MINUS)) {
      boolean plus = binary.operator() == Operator.PLUS;
      Span between =
          new Span(solution.source(), binary.left().span().end(), binary.right().span().start());
      SqlEdit.replace(between, plus ? "\\+" : "-", plus ? "-" : "+").ifPresent(this::swap);
    }
  }

  /** Whether a query's rows go to the client: it is a statement of the script, or of a body. */
  private boolean isShown(Query query) {
    return solution.statements().contains(query)
        || (query.into().isEmpty()
            && solution.nodes().stream()
                .filter(
                    node ->
                        node instanceof Definition.CreateRoutine
                            || node instanceof ProgramStatement.Block
                            || node instanceof ProgramStatement.Branch
                            || node instanceof ProgramStatement.If)
                .anyMatch(parent -> parent.children().contains(query)));
  }

  private void mutateCounter(Node node) {
    for (String setting : List.of("START WITH", "INCREMENT BY")) {
      // One more digit makes any number another.
      SqlEdit.replace(node.span(), setting.replace(" ", "\\s+") + "\\s+-?\\d+", "")
          .ifPresent(found -> swap(new SqlEdit(found.place(), found.place().text() + "1")));
    }
  }

  private void mutateOrder(Query query) {
    if (query.limit() != null) {
      SqlEdits.shift(query.limit().count(), 1).ifPresent(this::swap);
    }
    if (query.limit() != null || (rowOrder && isShown(query))) {
      for (OrderKey key : query.orderBy()) {
        add(
            SqlEdits.direction(key),
            brief(key.expression().span().text()) + " sorted the other way");
      }
    }
  }

  private static Optional<String> mistakenFor(String function) {
    return switch (function) {
      case "MIN", "SUM", "AVG" -> Optional.of("MAX");
      case "MAX" -> Optional.of("MIN");
      case "RANK" -> Optional.of("DENSE_RANK");
      case "DENSE_RANK" -> Optional.of("RANK");
      default -> Optional.empty();
    };
  }

  private void replace(Node node, String pattern, String replacement) {
    SqlEdit.replace(node.span(), pattern, replacement).ifPresent(this::swap);
  }

  private void drop(Expression condition, String neutral) {
    add(new SqlEdit(condition.span(), neutral), "without " + brief(condition.span().text()));
  }

  private void swap(SqlEdit edit) {
    String old = brief(edit.place().text());
    add(
        edit,
        edit.replacement().isEmpty()
            ? "without " + old
            : old + " to " + edit.replacement().strip());
  }

  private void add(SqlEdit edit, String change) {
    Span place = edit.place();
    mutants.add(place.line(), change, place.start(), place.end(), edit.replacement());
  }

  /** A piece of a script, on one short line. */
  public static String brief(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.length() > 60 ? line.substring(0, 57) + "..." : line;
  }
}
