package org.lectern.grader.runtime.database.mysql.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Command.Account;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ParameterMode;
import org.lectern.grader.runtime.database.syntax.ProgramKind;
import org.lectern.grader.runtime.database.syntax.ProgramName;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TriggerMoment;
import org.lectern.grader.runtime.database.syntax.TypeName;

/** Parses CREATE, ALTER and DROP of procedures, functions, triggers and events. */
final class ProgramParser {
  private static final Set<String> KINDS = Keywords.words("PROCEDURE FUNCTION TRIGGER EVENT");
  private static final List<String> DATA_ACCESS =
      List.of("CONTAINS SQL", "NO SQL", "READS SQL DATA", "MODIFIES SQL DATA");

  private final TokenCursor in;
  private final int start;

  ProgramParser(TokenCursor in) {
    this.in = in;
    this.start = in.start();
  }

  /** Whether the definition that comes next is that of a stored program. */
  static boolean isNext(TokenCursor in) {
    int ahead = in.peek(1).is("OR") ? 3 : 1;
    if (in.peek(ahead).is("DEFINER")) {
      ahead += 3;
      ahead +=
          in.peek(ahead).is("(") ? 2 : in.peek(ahead).type() == SqlToken.Type.USER_VARIABLE ? 1 : 0;
    }
    return KINDS.contains(in.peek(ahead).key());
  }

  static ProgramName name(TokenCursor in, ProgramKind kind) {
    int from = in.start();
    String what = "the " + kind.noun() + "'s name";
    String first = in.name(what);
    String second = in.take(".") ? in.name(what) : null;
    return new ProgramName(
        in.from(from), kind, second == null ? null : first, second == null ? first : second);
  }

  Statement statement() {
    String verb = in.oneOf("CREATE", "ALTER", "DROP");
    boolean creates = verb.equals("CREATE");
    boolean orReplace = creates && in.take("OR", "REPLACE");
    Account definer =
        !verb.equals("DROP") && in.take("DEFINER", "=")
            ? new AccountParser(in, start).account()
            : null;
    ProgramKind kind = ProgramKind.valueOf(in.oneOf("PROCEDURE", "FUNCTION", "TRIGGER", "EVENT"));
    if (orReplace && !in.has(ServerDifference.MARIADB_PROGRAM_SYNTAX)) {
      throw SyntaxAdvice.syntax(
          in.from(start),
          "MySQL has no CREATE OR REPLACE %s. Write DROP %1$s IF EXISTS first, and then CREATE %1$s."
              .formatted(kind));
    } else if (in.scope() != null
        && (creates || kind == ProgramKind.PROCEDURE || kind == ProgramKind.FUNCTION)) {
      throw SyntaxAdvice.refuse(
          creates ? 1303 : 1357,
          in.from(start),
          "%s %s cannot be inside a stored program. Is an END missing before it?"
              .formatted(verb, kind));
    }
    boolean lenient =
        creates ? in.take("IF", "NOT", "EXISTS") : verb.equals("DROP") && in.take("IF", "EXISTS");
    ProgramName name = name(in, kind);
    if (verb.equals("DROP")) {
      if (in.at("(") || in.at("ON")) {
        throw SyntaxAdvice.syntax(
            in.here(), "DROP " + kind + " takes only the name. Remove the rest.");
      }
      return new Definition.DropProgram(in.from(start), name, lenient);
    }
    Definition.ProgramHeader header =
        new Definition.ProgramHeader(in.from(start), name, definer, orReplace, lenient);
    if (kind == ProgramKind.EVENT) {
      return event(header, creates);
    } else if (creates) {
      return kind == ProgramKind.TRIGGER ? trigger(header) : routine(header);
    }
    Map<String, String> characteristics = characteristics();
    if (kind == ProgramKind.TRIGGER
        || !in.at(SqlToken.Type.END)
        || characteristics.containsKey("DETERMINISTIC")) {
      throw SyntaxAdvice.syntax(
          in.from(start),
          "ALTER cannot change what a " + kind.noun() + " does. DROP it, and CREATE it again.");
    }
    return new Definition.AlterRoutine(in.from(start), name, characteristics);
  }

  private Statement routine(Definition.ProgramHeader header) {
    ProgramKind kind = header.name().kind();
    ProgramScope scope = new ProgramScope(kind, null);
    if (!in.take("(")) {
      throw SyntaxAdvice.syntax(
          in.here(),
          "Brackets must follow the name, even without parameters: "
              + header.name().name()
              + "().");
    }
    int open = in.peek(-1).end();
    List<Definition.RoutineParameter> parameters =
        in.at(")") ? List.of() : in.list(() -> parameter(scope));
    String parameterText = new Span(in.here().source(), open, in.start()).text();
    in.expect(")");
    TypeName returns = null;
    if (kind == ProgramKind.FUNCTION) {
      if (!in.take("RETURNS")) {
        throw SyntaxAdvice.syntax(
            in.here(), "A function names the type of its result here, as in RETURNS INT.");
      }
      returns = new TypeParser(in).columnType();
    }
    Map<String, String> characteristics = characteristics();
    Statement body = body(scope);
    if (returns != null && body.find(ProgramStatement.Return.class).isEmpty()) {
      throw SyntaxAdvice.refuse(
          1320, header.name().span(), "This function has no RETURN. Give its result with RETURN.");
    }
    return new Definition.CreateRoutine(
        in.from(start), header, parameters, parameterText, returns, characteristics, body);
  }

  private Definition.RoutineParameter parameter(ProgramScope scope) {
    int from = in.start();
    ParameterMode mode =
        in.takeAny("IN", "OUT", "INOUT")
            ? ParameterMode.valueOf(in.peek(-1).key())
            : ParameterMode.IN;
    if (scope.kind() == ProgramKind.FUNCTION && in.start() > from) {
      if (!in.has(ServerDifference.MARIADB_PROGRAM_SYNTAX)) {
        throw SyntaxAdvice.syntax(
            in.from(from),
            "A function's parameters take no IN, OUT or INOUT. Remove " + mode + ".");
      } else if (mode != ParameterMode.IN) {
        throw in.unsupported("a function with an " + mode + " parameter");
      }
    }
    Expression.LocalVariable variable =
        scope.declareVariable(in.here(), DeclarationParser.variableName(in));
    TypeName type = DeclarationParser.type(in);
    return new Definition.RoutineParameter(in.from(from), mode, variable.name(), type);
  }

  private Map<String, String> characteristics() {
    Map<String, String> typed = new HashMap<>();
    while (true) {
      String access =
          DATA_ACCESS.stream().filter(words -> in.take(words.split(" "))).findFirst().orElse(null);
      if (access != null) {
        typed.put("DATA", access);
      } else if (in.at("DETERMINISTIC") || in.at("NOT", "DETERMINISTIC")) {
        typed.put("DETERMINISTIC", in.take("NOT") ? "NO" : "YES");
        in.next();
      } else if (in.take("SQL", "SECURITY")) {
        typed.put("SECURITY", in.oneOf("DEFINER", "INVOKER"));
      } else if (!in.peek(1).is(":") && in.take("COMMENT")) {
        typed.put("COMMENT", in.string());
      } else if (!in.take("LANGUAGE", "SQL")) {
        return typed;
      }
    }
  }

  private Statement trigger(Definition.ProgramHeader header) {
    TriggerMoment moment =
        new TriggerMoment(
            TriggerMoment.Timing.valueOf(in.oneOf("BEFORE", "AFTER")),
            TriggerMoment.Event.valueOf(in.oneOf("INSERT", "UPDATE", "DELETE")));
    if (in.at("OR") || in.at(",")) {
      throw SyntaxAdvice.syntax(
          in.here(), "A trigger is for only one of INSERT, UPDATE and DELETE. Make one for each.");
    }
    in.expect("ON");
    TableName table = in.tableName();
    if (!in.take("FOR", "EACH", "ROW")) {
      throw SyntaxAdvice.syntax(
          in.here(), "FOR EACH ROW must follow the name of a trigger's table.");
    }
    boolean precedes = in.at("PRECEDES");
    String neighbour = in.takeAny("FOLLOWS", "PRECEDES") ? in.word("another trigger's name") : null;
    Statement body = body(new ProgramScope(ProgramKind.TRIGGER, moment));
    return new Definition.CreateTrigger(
        in.from(start), header, moment, table, neighbour, precedes, body);
  }

  private Statement event(Definition.ProgramHeader header, boolean creates) {
    Definition.EventSchedule schedule = creates || in.at("ON", "SCHEDULE") ? schedule() : null;
    Boolean preserved = null;
    if (in.take("ON", "COMPLETION")) {
      preserved = !in.take("NOT");
      in.expect("PRESERVE");
    }
    ProgramName newName = !creates && in.take("RENAME", "TO") ? name(in, ProgramKind.EVENT) : null;
    Boolean enabled = in.takeAny("ENABLE", "DISABLE") ? (Boolean) in.peek(-1).is("ENABLE") : null;
    if (in.take("ON")) {
      in.oneOf("SLAVE", "REPLICA");
    }
    String comment = in.take("COMMENT") ? in.string() : null;
    Statement body = null;
    if (creates || in.at("DO")) {
      in.expect("DO");
      body = body(new ProgramScope(ProgramKind.EVENT, null));
    }
    return new Definition.DefineEvent(
        in.from(start), header, !creates, schedule, preserved, newName, enabled, comment, body);
  }

  private Definition.EventSchedule schedule() {
    int from = in.start();
    ExpressionParser expressions = new ExpressionParser(in);
    in.expect("ON", "SCHEDULE");
    boolean once = in.oneOf("AT", "EVERY").equals("AT");
    Expression first = expressions.expression();
    if (once) {
      return new Definition.EventSchedule(in.from(from), null, first, null);
    }
    Expression.Interval every =
        new Expression.Interval(first.span(), first, OperandParser.unit(in));
    Expression starts = expressions.after("STARTS");
    Expression ends = expressions.after("ENDS");
    return new Definition.EventSchedule(in.from(from), every, starts, ends);
  }

  private Statement body(ProgramScope scope) {
    if (in.at("AS") || in.at("IS") || in.at("RETURNS")) {
      throw SyntaxAdvice.syntax(
          in.here(),
          in.at("RETURNS")
              ? "Only a function has RETURNS. A procedure gives a value back in an OUT parameter."
              : "MySQL has no " + in.peek().key() + " before the body. Remove it.");
    }
    return in.within(scope, new BodyParser(in)::statement);
  }
}
