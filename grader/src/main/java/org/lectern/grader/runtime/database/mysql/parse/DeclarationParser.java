package org.lectern.grader.runtime.database.mysql.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.ConditionValue;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.DeclareCursor;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.DeclareHandler;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TypeName;

/** Parses the DECLARE statements at the start of a block, and adds their names to its scope. */
final class DeclarationParser {
  private static final String ORDER =
      "The order is variables and conditions, then cursors, then handlers.";

  private final TokenCursor in;
  private final ProgramScope scope;
  private final Set<String> handled = new HashSet<>();

  DeclarationParser(TokenCursor in) {
    this.in = in;
    this.scope = requireNonNull(in.scope());
  }

  static String variableName(TokenCursor in) {
    if (in.at(SqlToken.Type.USER_VARIABLE)) {
      throw SyntaxAdvice.syntax(
          in.here(),
          "This must be a local variable or a parameter, whose name has no @. Write "
              + in.peek().text()
              + ".");
    }
    return in.name("a variable's name");
  }

  static TypeName type(TokenCursor in) {
    if (in.has(ServerDifference.MARIADB_PROGRAM_SYNTAX) && (in.at("TYPE", "OF") || in.at("ROW"))) {
      throw in.unsupported("a variable of the type " + (in.at("ROW") ? "ROW" : "TYPE OF"));
    }
    return new TypeParser(in).columnType();
  }

  List<ProgramStatement> declarations() {
    List<ProgramStatement> all = new ArrayList<>();
    int reached = 0;
    while (in.at("DECLARE")) {
      ProgramStatement next = declaration();
      int rank = next instanceof DeclareHandler ? 2 : next instanceof DeclareCursor ? 1 : 0;
      if (rank < reached) {
        throw SyntaxAdvice.refuse(
            rank == 0 ? 1337 : 1338, next.span(), "Move this DECLARE up. " + ORDER);
      }
      reached = rank;
      all.add(next);
      ProgramAdvice.expectSemicolon(in);
    }
    return all;
  }

  private ProgramStatement declaration() {
    int start = in.start();
    in.expect("DECLARE");
    if (in.at("CONTINUE") || in.at("EXIT")) {
      return handler(start);
    } else if (!in.peek(1).is("CURSOR") && !in.peek(1).is("CONDITION")) {
      return variables(start);
    }
    Span place = in.here();
    String name = in.name("a name");
    boolean cursor = in.next().is("CURSOR");
    in.expect("FOR");
    if (cursor) {
      Query query = new QueryParser(in).statement();
      if (!query.into().isEmpty()) {
        throw SyntaxAdvice.refuse(
            1323, query.span(), "A cursor's query takes no INTO. FETCH fills the variables.");
      }
      return new DeclareCursor(in.from(start), name, scope.declareCursor(place, name), query);
    }
    ConditionValue value = exactCondition();
    scope.declareCondition(place, name, value);
    return new ProgramStatement.DeclareCondition(in.from(start), name, value);
  }

  private ProgramStatement variables(int start) {
    List<Map.Entry<Span, String>> names = in.list(() -> Map.entry(in.here(), variableName(in)));
    TypeName type = type(in);
    if (in.at("=") || in.at(":=") || in.at(",")) {
      throw SyntaxAdvice.syntax(
          in.here(),
          in.at(",")
              ? "One DECLARE has one type. End it with a semicolon, and start another."
              : "A variable gets its first value with DEFAULT, as in DECLARE n INT DEFAULT 0.");
    }
    Expression initial = new ExpressionParser(in).after("DEFAULT");
    List<Expression.LocalVariable> variables =
        names.stream().map(name -> scope.declareVariable(name.getKey(), name.getValue())).toList();
    return new ProgramStatement.DeclareVariables(in.from(start), variables, type, initial);
  }

  private ProgramStatement handler(int start) {
    boolean exits = in.next().is("EXIT");
    in.expect("HANDLER", "FOR");
    List<ConditionValue> conditions = in.list(this::condition);
    for (ConditionValue condition : conditions) {
      if (!handled.add(condition.kind() + condition.text())) {
        throw SyntaxAdvice.refuse(
            1413,
            condition.span(),
            "This block already has a handler for " + condition.span().text() + ".");
      }
    }
    Statement body = new BodyParser(in).statement();
    return new DeclareHandler(in.from(start), exits, conditions, body);
  }

  private ConditionValue condition() {
    int start = in.start();
    if (in.take("NOT", "FOUND")) {
      return new ConditionValue(in.from(start), ConditionValue.Kind.NOT_FOUND, "");
    } else if (in.takeAny("SQLWARNING", "SQLEXCEPTION")) {
      return new ConditionValue(in.from(start), ConditionValue.Kind.valueOf(in.peek(-1).key()), "");
    }
    return in.peek().isName()
        ? scope.condition(in.here(), in.name("a condition's name"))
        : exactCondition();
  }

  private ConditionValue exactCondition() {
    int start = in.start();
    if (in.at("SQLSTATE")) {
      String state = DiagnosticsParser.sqlState(in);
      return new ConditionValue(in.from(start), ConditionValue.Kind.SQLSTATE, state);
    } else if (!in.at(SqlToken.Type.INTEGER)) {
      throw in.expected("an error's number, or SQLSTATE and a code");
    }
    int number = in.smallNumber();
    if (number == 0) {
      throw SyntaxAdvice.refuse(1525, in.from(start), "No error has the number 0.");
    }
    return new ConditionValue(in.from(start), ConditionValue.Kind.NUMBER, Integer.toString(number));
  }
}
