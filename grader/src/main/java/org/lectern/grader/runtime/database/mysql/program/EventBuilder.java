package org.lectern.grader.runtime.database.mysql.program;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.EventDefinition;
import org.lectern.grader.runtime.database.catalog.StoredProgram;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ProgramName;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Works out what CREATE EVENT or ALTER EVENT defines. */
record EventBuilder(SessionState state, QueryCompiler compiler) {
  /** What the statement leaves out stays as it is in the old event, if there is one. */
  EventDefinition build(
      Definition.DefineEvent define, @Nullable EventDefinition old, StoredProgram.Origin origin) {
    ProgramName name = Objects.requireNonNullElse(define.newName(), define.header().name());
    return new EventDefinition(
        state.database(name.database()).name(),
        name.name(),
        origin,
        define.schedule() == null ? requireNonNull(old).schedule() : schedule(define.schedule()),
        Objects.requireNonNullElse(define.preserved(), old != null && old.preserved()),
        Objects.requireNonNullElse(define.enabled(), old == null || old.enabled()),
        Objects.requireNonNullElse(define.comment(), old == null ? "" : old.comment()),
        define.body() == null ? requireNonNull(old).body() : define.body());
  }

  private EventDefinition.Schedule schedule(Definition.EventSchedule typed) {
    DateTime starts =
        typed.starts() == null ? state.environment().utcNow().truncated(0) : moment(typed.starts());
    DateTime ends = typed.ends() == null ? null : moment(typed.ends());
    if (ends != null && Values.order(Type.DATETIME).compare(ends, starts) <= 0) {
      throw SqlError.invalid(1543, "ENDS must be later than STARTS.").at(typed.span());
    }
    Expression.Interval every = typed.every();
    if (every == null) {
      return new EventDefinition.Schedule(null, null, starts, null);
    }
    Scalar amount = compiler.expression(every.amount());
    boolean compound = every.unit().contains("_");
    Scalar fitted = compound ? amount : amount.as(Type.BIGINT);
    String text = String.valueOf(Values.print(fitted.value(), fitted.type()));
    if (text.startsWith("-") || !text.matches(".*[1-9].*")) {
      throw SqlError.invalid(1542, "The interval after EVERY must be more than zero.")
          .at(every.span());
    }
    return new EventDefinition.Schedule(
        compound ? Values.literal(text, Type.TEXT) : text, every.unit(), starts, ends);
  }

  private DateTime moment(Expression expression) {
    if (compiler.expression(expression).as(Type.DATETIME).value() instanceof DateTime moment
        && moment.isComplete()) {
      return moment.truncated(0);
    }
    throw SqlError.invalid(
            1525, "This is not a date and time. Write one like '2030-01-31 12:00:00'.")
        .at(expression.span());
  }
}
