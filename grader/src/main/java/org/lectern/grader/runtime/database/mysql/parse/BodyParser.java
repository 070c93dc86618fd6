package org.lectern.grader.runtime.database.mysql.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ProgramKind;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.Block;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.Branch;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.text.Spelling;

/**
 * Parses the statements of a stored program, or of one of its handlers, which has its own labels.
 */
final class BodyParser {
  private static final Set<String> LIST_ENDS = Keywords.words("END ELSE ELSEIF WHEN UNTIL");

  private final TokenCursor in;
  private final ExpressionParser expressions;

  /** The labels around the current statement, and whether each is a loop's. */
  private final Map<String, Boolean> labels = new HashMap<>();

  BodyParser(TokenCursor in) {
    this.in = in;
    this.expressions = new ExpressionParser(in);
  }

  Statement statement() {
    in.forgetTaken();
    in.enter();
    int start = in.start();
    if (in.peek().isName() && in.peek(1).is(":")) {
      return in.leave(labelled(start));
    }
    return in.leave(
        switch (in.peek().key()) {
          case "BEGIN" -> block(start, null);
          case "LOOP", "WHILE", "REPEAT" -> loop(start, null);
          case "IF" -> conditional(start);
          case "CASE" -> choice(start);
          case "LEAVE", "ITERATE" -> jump(start);
          case "RETURN" -> result(start);
          case "OPEN", "FETCH", "CLOSE" -> cursor(start);
          case "SET" -> set(start);
          default -> ordinary();
        });
  }

  private ProgramScope scope() {
    return requireNonNull(in.scope());
  }

  private Statement labelled(int start) {
    Span place = in.here();
    String label = label();
    in.expect(":");
    if (labels.put(label, !in.at("BEGIN")) != null) {
      throw SyntaxAdvice.refuse(
          1309, place, "The label '" + label + "' is in use here. Choose another.");
    }
    ProgramAdvice.refuseForLoop(in);
    Statement statement = in.at("BEGIN") ? block(start, label) : loop(start, label);
    labels.remove(label);
    return statement;
  }

  private String label() {
    return in.name("a label's name").toLowerCase(Locale.ROOT);
  }

  private Statement block(int start, @Nullable String label) {
    in.expect("BEGIN");
    if (in.at(SqlToken.Type.END) || in.at("TRANSACTION")) {
      throw SyntaxAdvice.syntax(
          in.from(start),
          "In a stored program, BEGIN starts a block, and takes no semicolon. For a transaction, write START TRANSACTION.");
    }
    return in.within(
        new ProgramScope(scope()),
        () -> {
          List<ProgramStatement> declarations = new DeclarationParser(in).declarations();
          List<Statement> statements = in.at("END") ? List.of() : statements();
          end(start, "BEGIN", label);
          return new Block(in.from(start), label, declarations, statements);
        });
  }

  /** One statement or more, each with its semicolon. */
  private List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    while (!LIST_ENDS.contains(in.peek().key()) && !ProgramAdvice.atEnd(in)) {
      statements.add(statement());
      ProgramAdvice.expectSemicolon(in);
    }
    if (statements.isEmpty() && !ProgramAdvice.atEnd(in)) {
      throw SyntaxAdvice.syntax(
          in.here(), "At least one statement must come before " + in.peek().key() + ".");
    }
    return statements;
  }

  private void end(int start, String opener, @Nullable String label) {
    boolean ended =
        opener.equals("BEGIN") ? !in.peek(1).reserved() && in.take("END") : in.take("END", opener);
    if (!ended) {
      throw ProgramAdvice.unclosed(in, start, opener);
    }
    Span place = in.here();
    if (label != null && in.peek().isName() && !ProgramAdvice.atEnd(in) && !label().equals(label)) {
      throw SyntaxAdvice.refuse(1310, place, "This END belongs to the label '" + label + "'.");
    }
  }

  private Statement loop(int start, @Nullable String label) {
    String word = in.oneOf("LOOP", "WHILE", "REPEAT");
    Expression whileTrue = word.equals("WHILE") ? expressions.expression() : null;
    if (whileTrue != null) {
      in.expect("DO");
    }
    List<Statement> statements = statements();
    Expression until = null;
    if (word.equals("REPEAT")) {
      in.expect("UNTIL");
      until = expressions.expression();
    }
    end(start, word, label);
    return new ProgramStatement.Loop(in.from(start), label, whileTrue, statements, until);
  }

  private Statement conditional(int start) {
    in.expect("IF");
    List<Branch> branches = branches("ELSEIF");
    List<Statement> otherwise = in.take("ELSE") ? statements() : List.of();
    end(start, "IF", null);
    return new ProgramStatement.If(in.from(start), branches, otherwise);
  }

  private Statement choice(int start) {
    in.expect("CASE");
    Expression operand = in.at("WHEN") ? null : expressions.expression();
    in.expect("WHEN");
    List<Branch> branches = branches("WHEN");
    List<Statement> otherwise = in.take("ELSE") ? statements() : List.of();
    end(start, "CASE", null);
    return new ProgramStatement.CaseStatement(in.from(start), operand, branches, otherwise);
  }

  private List<Branch> branches(String separator) {
    List<Branch> branches = new ArrayList<>();
    do {
      int from = in.start();
      Expression condition = expressions.expression();
      in.expect("THEN");
      List<Statement> statements = statements();
      int end =
          statements.isEmpty() ? in.start() : statements.get(statements.size() - 1).span().end();
      branches.add(
          new Branch(new Span(condition.span().source(), from, end), condition, statements));
    } while (in.take(separator));
    return branches;
  }

  private Statement jump(int start) {
    boolean leaves = in.next().is("LEAVE");
    String label = label();
    Boolean ofLoop = labels.get(label);
    if (ofLoop == null || !(leaves || ofLoop)) {
      throw SyntaxAdvice.refuse(
          1308,
          in.from(start),
          "No %s around this statement has the label '%s'. Put one before it, as in %2$s: LOOP.%s"
              .formatted(
                  leaves ? "loop or block" : "loop",
                  label,
                  ofLoop == null ? Spelling.suggestion(label, labels.keySet()) : ""));
    }
    return leaves
        ? new ProgramStatement.Leave(in.from(start), label)
        : new ProgramStatement.Iterate(in.from(start), label);
  }

  private Statement result(int start) {
    in.expect("RETURN");
    if (scope().kind() != ProgramKind.FUNCTION) {
      throw SyntaxAdvice.refuse(
          in.at(SqlToken.Type.END) ? 1064 : 1313,
          in.from(start),
          "Only a function can RETURN. To stop early, put a label before BEGIN, and LEAVE that label.");
    }
    Expression value = expressions.expression();
    return new ProgramStatement.Return(in.from(start), value);
  }

  private Statement cursor(int start) {
    String verb = in.next().key();
    if (verb.equals("FETCH") && !in.take("NEXT", "FROM")) {
      in.take("FROM");
    }
    int cursor = scope().cursor(in.here(), in.name("a cursor's name"));
    if (!verb.equals("FETCH")) {
      return verb.equals("OPEN")
          ? new ProgramStatement.Open(in.from(start), cursor)
          : new ProgramStatement.Close(in.from(start), cursor);
    }
    in.expect("INTO");
    List<Expression.LocalVariable> into =
        in.list(() -> scope().variable(in.here(), DeclarationParser.variableName(in)));
    return new ProgramStatement.Fetch(in.from(start), cursor, into);
  }

  /** In a program, each part of a SET is a statement of its own, and sees those before it. */
  private Statement set(int start) {
    if (!in.peek(2).is("=") && !in.peek(2).is(":=") && !in.peek(2).is(".")) {
      return ordinary();
    }
    in.expect("SET");
    List<Statement> parts = in.list(() -> assignment(in.peek(-1).is("SET") ? start : in.start()));
    return parts.size() == 1 ? parts.get(0) : new Block(in.from(start), null, List.of(), parts);
  }

  private Statement assignment(int start) {
    boolean qualified = in.peek(1).is(".");
    Expression target =
        scope()
            .resolve(
                new Expression.ColumnName(
                    new Span(in.here().source(), in.start(), in.peek(qualified ? 2 : 0).end()),
                    null,
                    qualified ? in.peek().text() : null,
                    in.peek(qualified ? 2 : 0).text()));
    if (!in.peek().isName() || target instanceof Expression.ColumnName) {
      Command.Setting setting = new CommandParser(in).setting();
      return new Command.SetVariables(in.from(start), List.of(setting));
    } else if (target instanceof Expression.TriggerColumn column) {
      scope().checkAssignable(column);
    }
    OperandParser.column(in);
    if (!in.take(":=")) {
      in.expect("=");
    }
    Expression value = expressions.expression();
    return new ProgramStatement.Assign(in.from(start), target, value);
  }

  private Statement ordinary() {
    ProgramAdvice.refuseInBody(in);
    Statement statement = MySqlParser.statement(in);
    Span span = statement.span();
    if (statement instanceof Command.Use
        || statement instanceof Command.LockTables
        || statement instanceof Command.UnlockTables
        || (statement instanceof Definition.CreateView view && view.mustExist())) {
      throw SyntaxAdvice.refuse(
          1314, span, "This sort of statement is not allowed in a stored program.");
    } else if (statement instanceof Definition.CreateView
        && !statement.find(Expression.LocalVariable.class).isEmpty()) {
      throw SyntaxAdvice.refuse(1351, span, "A view cannot use a variable or a parameter.");
    }
    return statement;
  }
}
