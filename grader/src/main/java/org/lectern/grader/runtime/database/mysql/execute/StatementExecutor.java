package org.lectern.grader.runtime.database.mysql.execute;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.account.AccountStatements;
import org.lectern.grader.runtime.database.mysql.account.RoleStatements;
import org.lectern.grader.runtime.database.mysql.define.DefinitionStatements;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.mysql.program.CompileCache;
import org.lectern.grader.runtime.database.mysql.program.DiagnosticsStatements;
import org.lectern.grader.runtime.database.mysql.program.ProgramDefinitions;
import org.lectern.grader.runtime.database.mysql.program.ProgramRunner;
import org.lectern.grader.runtime.database.mysql.program.StatementRunner;
import org.lectern.grader.runtime.database.mysql.program.StatementStack;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.query.SystemTables;
import org.lectern.grader.runtime.database.mysql.show.InformationSchema;
import org.lectern.grader.runtime.database.mysql.show.MaintenanceReport;
import org.lectern.grader.runtime.database.mysql.show.ShowStatements;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.state.Transaction;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.write.WriteStatements;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.Write;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Runs the statements of one session. A statement that fails leaves no change behind. */
public final class StatementExecutor implements StatementRunner {
  private final SessionState state;
  private final Transaction transaction;
  private final TableLocks locks;
  private final StatementStack stack;
  private final ProgramRunner programs;
  private final Map<String, Statement> prepared = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  public StatementExecutor(SessionState state) {
    this.state = state;
    this.transaction = state.transaction();
    this.locks = new TableLocks(state);
    this.stack = new StatementStack(state);
    this.programs = new ProgramRunner(state, this, stack);
    state.setPrograms(programs);
    state.setSystemTables(new InformationSchema(state));
  }

  /** Copies another executor's definitions, counters and prepared statements. */
  public void copyFrom(StatementExecutor other) {
    state.copyFrom(other.state);
    prepared.putAll(other.prepared);
  }

  public boolean holdsLocks() {
    return locks.holdsAny();
  }

  public Map<String, Statement> prepared() {
    return Collections.unmodifiableMap(prepared);
  }

  /** Commits, and then drops all that belongs to one connection. */
  public void reconnect() {
    transaction.commit();
    locks.unlock();
    prepared.clear();
    for (TableDefinition table : state.catalog().tables()) {
      if (table.temporary()) {
        state.setCatalog(state.catalog().without(table));
        state.discard(table);
      }
    }
    state.environment().reset();
  }

  /** The result sets that the last statement's procedure sent. */
  public List<StatementResult> sent() {
    return programs.results();
  }

  /** Compiles a query. Each run starts as a new connection does. */
  public Supplier<StatementResult> prepare(Query query) {
    Supplier<StatementResult> compiled =
        renumbering(() -> state.compiler(List.of()).query(query))::run;
    return () -> {
      state.environment().reset();
      state.work().begin();
      return renumbering(() -> stack.run(query, compiled));
    };
  }

  private <T> T renumbering(Supplier<T> action) {
    try {
      return action.get();
    } catch (SqlError error) {
      throw state.variant().renumber(error);
    }
  }

  /** Runs a statement of the client's. */
  public StatementResult execute(Statement statement) {
    state.work().begin();
    programs.begin();
    try {
      return execute(statement, null);
    } catch (SqlError error) {
      state.environment().record(SessionEnvironment.Warning.of(error));
      throw error.seenFrom(statement.span());
    }
  }

  @Override
  public StatementResult execute(
      Statement statement, @Nullable CompileCache<Supplier<StatementResult>> cache) {
    SessionEnvironment environment = state.environment();
    if (!DiagnosticsStatements.readsConditions(statement)) {
      environment.clearWarnings();
    }
    Statement meant =
        statement instanceof Command.Execute execute
            ? prepared.getOrDefault(execute.name(), statement)
            : statement;
    Supplier<StatementResult> work = () -> run(statement, state.compiler(List.of()), cache);
    try {
      StatementResult result =
          meant instanceof ProgramStatement.CallProcedure ? work.get() : stack.run(meant, work);
      environment.setRowCount(result.hasRows() ? -1 : result.affected());
      return result;
    } catch (SqlError error) {
      environment.setRowCount(-1);
      throw state.variant().renumber(error).at(statement.span());
    }
  }

  private StatementResult run(
      Statement statement,
      QueryCompiler compiler,
      @Nullable CompileCache<Supplier<StatementResult>> cache) {
    // LOCK TABLES also locks what the triggers and functions of its tables use.
    if (!stack.isNested() && !(statement instanceof Definition.OfProgram)) {
      locks.check(statement);
    }
    if (!state.environment().system().isUtc()) {
      new TimeZoneGuard(state).check(statement);
    }
    if (!state.has(ServerDifference.CHECKS_DEPENDENCE)
        && state.environment().system().hasMode("ONLY_FULL_GROUP_BY")
        && isGrouped(statement)) {
      throw SqlError.unsupported("a query that groups while the SQL mode has ONLY_FULL_GROUP_BY");
    }
    if (statement instanceof Query query) {
      return runCompiled(query, () -> compiler.query(query)::run, cache);
    } else if (statement instanceof ProgramStatement procedural) {
      return programs.run(procedural, compiler, cache != null);
    }
    if (transaction.isReadOnly() && !(statement instanceof Command)) {
      throw SqlError.invalid(1792, "Nothing can be changed in a READ ONLY transaction.");
    }
    if (commitsFirst(statement)) {
      transaction.commit();
    }
    if (statement instanceof Write write) {
      return runCompiled(
          write, () -> new WriteStatements(state, compiler.with(write)).compile(write), cache);
    } else if (statement instanceof Definition.OfProgram definition) {
      new ProgramDefinitions(state, compiler, this).run(definition);
      return StatementResult.affected(0, 0);
    } else if (statement instanceof Definition definition) {
      return StatementResult.affected(new DefinitionStatements(state, compiler).run(definition), 0);
    } else if (statement instanceof Command.Show show) {
      return new ShowStatements(state, compiler).run(show);
    } else if (statement instanceof Command.Maintain maintain) {
      return MaintenanceReport.of(maintain, state);
    } else if (statement instanceof Command.ShowGrants show) {
      return new AccountStatements(state).show(show);
    } else if (statement instanceof Command.Explain explain) {
      return compiler.explain(explain.statement());
    } else if (statement instanceof Command.Execute execute) {
      return executePrepared(execute, new SetStatements(state, compiler));
    }
    command((Command) statement, new SetStatements(state, compiler));
    return StatementResult.affected(0, 0);
  }

  private static boolean isGrouped(Statement statement) {
    return !(statement instanceof Definition.CreateView
            || statement instanceof Definition.OfProgram)
        && (!statement.find(Expression.Aggregate.class).isEmpty()
            || statement.find(Select.class).stream()
                .anyMatch(select -> !select.groupBy().isEmpty()));
  }

  private static StatementResult runCompiled(
      Statement statement,
      Supplier<Supplier<StatementResult>> compile,
      @Nullable CompileCache<Supplier<StatementResult>> cache) {
    return (cache == null ? compile.get() : cache.get(statement, compile)).get();
  }

  @Override
  public boolean commitsFirst(Statement statement) {
    if (statement instanceof Definition.CreateTable create) {
      return !create.temporary();
    }
    if (statement instanceof Definition.DropTable drop) {
      return !drop.temporary();
    }
    return statement instanceof Definition
        || statement instanceof Command.Commit
        || statement instanceof Command.LockTables
        || statement instanceof Command.Flush
        || statement instanceof Command.CreateUser
        || statement instanceof Command.AlterUser
        || statement instanceof Command.DropUser
        || statement instanceof Command.Grant
        || (statement instanceof Command.OfRoles
            && !(statement instanceof Command.SetRole set && set.defaultFor().isEmpty()));
  }

  private void command(Command command, SetStatements setter) {
    if (command instanceof Command.Use use) {
      String name = use.database();
      state
          .environment()
          .setDatabase(
              name.equalsIgnoreCase(SystemTables.DATABASE)
                  ? SystemTables.DATABASE
                  : state.isRestoring() ? name : state.database(name).name());
    } else if (command instanceof Command.SetVariables set) {
      setter.set(set.settings());
    } else if (command instanceof Command.Do evaluate) {
      evaluate.expressions().forEach(setter::valueOf);
    } else if (command instanceof Command.Prepare prepare) {
      prepare(prepare.name(), setter.valueOf(prepare.text()));
    } else if (command instanceof Command.Deallocate deallocate) {
      preparedAs(deallocate.name());
      prepared.remove(deallocate.name());
    } else if (command instanceof Command.CreateUser create) {
      new AccountStatements(state).create(create);
    } else if (command instanceof Command.AlterUser alter) {
      new AccountStatements(state).alter(alter);
    } else if (command instanceof Command.DropUser drop) {
      new AccountStatements(state).drop(drop);
    } else if (command instanceof Command.Grant grant) {
      new AccountStatements(state).grant(grant);
    } else if (command instanceof Command.OfRoles roles) {
      new RoleStatements(state).run(roles);
    } else {
      controlTransaction(command);
    }
  }

  private void controlTransaction(Command command) {
    if (command instanceof Command.Begin begin) {
      locks.unlock();
      transaction.begin(begin.readOnly());
    } else if (command instanceof Command.Rollback rollback) {
      if (rollback.savepoint() == null) {
        transaction.rollback();
      } else {
        transaction.rollbackTo(rollback.savepoint());
      }
    } else if (command instanceof Command.Savepoint savepoint) {
      transaction.savepoint(savepoint.name());
    } else if (command instanceof Command.ReleaseSavepoint release) {
      transaction.release(release.name());
    } else if (command instanceof Command.LockTables lock) {
      locks.lock(lock.locks());
    } else if (command instanceof Command.UnlockTables && locks.unlock()) {
      transaction.commit();
    }
  }

  private void prepare(String name, Scalar text) {
    prepared.remove(name);
    Statement statement =
        MySqlParser.statement(
            String.valueOf(Values.print(text.value(), text.type())), state.variant());
    if (statement instanceof Command.Prepare
        || statement instanceof Command.Execute
        || statement instanceof Command.Deallocate
        || (statement instanceof Definition.OfProgram
            && !state.has(ServerDifference.MARIADB_PROGRAM_SYNTAX))) {
      throw SqlError.invalid(1295, "This sort of statement cannot be prepared.");
    }
    state.work().spend(statement.span().source().length());
    if (!state.isRestoring()) {
      checkNames(statement);
    }
    prepared.put(name, statement);
  }

  private void checkNames(Statement statement) {
    if (statement instanceof Query query) {
      // Zero is a value that every place for a parameter accepts.
      int count = query.find(Expression.Parameter.class).size();
      state.compiler(Collections.nCopies(count, Scalar.of(0L, Type.INT))).query(query);
    } else if (statement instanceof Write && statement.find(Query.CommonTable.class).isEmpty()) {
      statement.find(TableName.class).forEach(state::resolve);
    }
  }

  private StatementResult executePrepared(Command.Execute execute, SetStatements setter) {
    Statement statement = preparedAs(execute.name());
    int wanted = statement.find(Expression.Parameter.class).size();
    if (wanted != execute.arguments().size()) {
      throw SqlError.invalid(
          1210,
          "The statement has %s ? mark(s), but USING gives %s value(s)."
              .formatted(wanted, execute.arguments().size()));
    }
    if (statement instanceof ProgramStatement.CallProcedure call) {
      // A mark for an OUT parameter stands for the variable itself, and not for its value.
      statement =
          new ProgramStatement.CallProcedure(
              call.span(),
              call.procedure(),
              call.arguments().stream()
                  .map(
                      each ->
                          each instanceof Expression.Parameter mark
                              ? execute.arguments().get(mark.index())
                              : each)
                  .toList());
    }
    return run(
        statement,
        state.compiler(execute.arguments().stream().map(setter::valueOf).toList()),
        null);
  }

  private Statement preparedAs(String name) {
    Statement statement = prepared.get(name);
    if (statement == null) {
      throw SqlError.unknown(1243, "prepared statement", name, prepared.keySet());
    }
    return statement;
  }
}
