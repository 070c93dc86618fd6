package org.lectern.grader.kind.sql;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.ExpressionFacts;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.run.Transactions;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Mention;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.SetOperation;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.TableSource.JoinKind;
import org.lectern.grader.runtime.database.syntax.Write;

/**
 * A part of SQL that an exercise can require or forbid.
 *
 * @param title its name in feedback
 */
record SqlConstruct(String title, Function<Node, @Nullable Node> finder) {
  private static final Map<String, SqlConstruct> KNOWN = new LinkedHashMap<>();

  static {
    is("join", "a join", TableSource.Join.class, join -> true);
    is("outer join", "an outer join", TableSource.Join.class, TableSource.Join::isOuter);
    is("natural join", "NATURAL JOIN", TableSource.Join.class, TableSource.Join::natural);
    is(
        "comma join",
        "a comma between tables",
        TableSource.Join.class,
        join -> join.kind() == JoinKind.COMMA);
    KNOWN.put("subquery", new SqlConstruct("a subquery", SqlConstruct::subquery));
    is("exists", "EXISTS", Expression.Exists.class, exists -> true);
    is(
        "in",
        "IN",
        Node.class,
        node -> node instanceof Expression.InList || node instanceof Expression.InQuery);
    is("between", "BETWEEN", Expression.Between.class, between -> true);
    is("like", "LIKE", Expression.Like.class, like -> true);
    is("match", "MATCH ... AGAINST", Expression.Match.class, match -> true);
    is(
        "case",
        "CASE",
        Node.class,
        node -> node instanceof Expression.Case || node instanceof ProgramStatement.CaseStatement);
    is("star", "* in place of a list of columns", Expression.Star.class, star -> true);
    is("distinct", "DISTINCT", Node.class, SqlConstruct::isDistinct);
    is("group by", "GROUP BY", Select.class, select -> !select.groupBy().isEmpty());
    is("having", "HAVING", Select.class, select -> select.having() != null);
    is("order by", "ORDER BY", Query.class, query -> !query.orderBy().isEmpty());
    is("limit", "LIMIT", Query.Limit.class, limit -> true);
    for (SetOperation.Kind kind : SetOperation.Kind.values()) {
      is(
          kind.name().toLowerCase(Locale.ROOT),
          kind.name(),
          SetOperation.class,
          both -> both.kind() == kind);
    }
    is("with", "WITH", Query.CommonTable.class, common -> true);
    is("window", "a window function", Expression.WindowCall.class, call -> true);
    is("insert", "INSERT", Write.Insert.class, insert -> !insert.replace());
    is("replace", "REPLACE", Write.Insert.class, Write.Insert::replace);
    is(
        "upsert",
        "ON DUPLICATE KEY UPDATE",
        Write.Insert.class,
        insert -> !insert.onDuplicate().isEmpty());
    is("update", "UPDATE", Write.Update.class, update -> true);
    is("delete", "DELETE", Write.Delete.class, delete -> true);
    is("merge", "MERGE", Mention.class, other -> false);
    is(
        "next value",
        "NEXT VALUE FOR",
        Expression.Call.class,
        call -> call.name().equals("NEXT VALUE"));
    is("alter table", "ALTER TABLE", Definition.AlterTable.class, alter -> true);
    is("drop table", "DROP TABLE", Definition.DropTable.class, drop -> true);
    is("transaction", "a transaction", Node.class, Transactions::opensOne);
    is("rollback", "ROLLBACK", Command.Rollback.class, rollback -> true);
    is("savepoint", "SAVEPOINT", Command.Savepoint.class, savepoint -> true);
    is("if", "IF ... END IF", ProgramStatement.If.class, branch -> true);
    is("loop", "a loop", ProgramStatement.Loop.class, loop -> true);
    is("cursor", "a cursor", ProgramStatement.Fetch.class, fetch -> true);
    is("handler", "a handler", ProgramStatement.DeclareHandler.class, handler -> true);
    is("signal", "SIGNAL", ProgramStatement.Signal.class, signal -> true);
    is("call", "CALL", ProgramStatement.CallProcedure.class, call -> true);
  }

  private static <T extends Node> void is(
      String name, String title, Class<T> type, Predicate<T> test) {
    KNOWN.put(
        name,
        new SqlConstruct(
            title,
            node ->
                mentions(node, name) || (type.isInstance(node) && test.test(type.cast(node)))
                    ? node
                    : null));
  }

  /** A name from the list, a function such as {@code COUNT()}, or several joined by "or". */
  static SqlConstruct named(String typed) {
    String name = typed.strip().toLowerCase(Locale.ROOT);
    int or = name.indexOf(" or ");
    if (or > 0) {
      SqlConstruct first = named(name.substring(0, or));
      SqlConstruct second = named(name.substring(or + 4));
      return new SqlConstruct(
          first.title + " or " + second.title,
          node ->
              first.finder.apply(node) == null
                  ? second.finder.apply(node)
                  : first.finder.apply(node));
    }
    if (name.matches("\\w+\\(\\)")) {
      String function = name.substring(0, name.length() - 2).toUpperCase(Locale.ROOT);
      return new SqlConstruct(
          function + "()",
          node ->
              mentions(node, name)
                      || (node instanceof Expression call
                          && ExpressionFacts.function(call).equals(function))
                  ? node
                  : null);
    }
    SqlConstruct known = KNOWN.get(name);
    if (known == null) {
      throw SqlOptions.fault(
          "there is no construct \"" + typed + "\" to require or forbid.", name, KNOWN.keySet());
    }
    return known;
  }

  /** The first place where a script uses it. */
  @Nullable Node in(SqlScript script) {
    return script.nodes().stream().map(finder).filter(Objects::nonNull).findFirst().orElse(null);
  }

  /** Its name in feedback on a script, in the words of the script's dialect. */
  String titleFor(SqlScript script) {
    return title.replace("LIMIT", script.traits().limit());
  }

  private static boolean mentions(Node node, String name) {
    return node instanceof Mention mention && mention.construct().equals(name);
  }

  private static boolean isDistinct(Node node) {
    return (node instanceof Select select && select.distinct())
        || (node instanceof Expression.Aggregate call && call.distinct());
  }

  private static @Nullable Node subquery(Node node) {
    boolean nests = node instanceof Expression || node instanceof TableSource.Derived;
    return mentions(node, "subquery")
            || (nests && node.children().stream().anyMatch(Query.class::isInstance))
        ? node
        : null;
  }
}
