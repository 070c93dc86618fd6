package org.lectern.grader.runtime.database.derby.sandbox;

import java.util.function.BooleanSupplier;
import org.apache.derby.iapi.sql.compile.ASTVisitor;
import org.apache.derby.iapi.sql.compile.CompilerContext;
import org.apache.derby.iapi.sql.compile.Visitable;
import org.apache.derby.iapi.sql.conn.LanguageConnectionContext;
import org.apache.derby.shared.common.error.StandardException;
import org.apache.derby.shared.common.reference.SQLState;
import org.lectern.grader.runtime.database.error.SqlError;

/**
 * Sees each statement of one connection after Derby has parsed it, and before Derby looks up any
 * name. So no comment, quoting or way of sending a statement can hide anything from it.
 */
final class StatementGuard implements ASTVisitor {
  private final LanguageConnectionContext context;
  private final PrivateDatabase database;
  private final PlanningBudget planning;
  private final BooleanSupplier trusted;
  private int phase;

  StatementGuard(
      LanguageConnectionContext context,
      PrivateDatabase database,
      PlanningBudget planning,
      BooleanSupplier trusted) {
    this.context = context;
    this.database = database;
    this.planning = planning;
    this.trusted = trusted;
  }

  static PrivateDatabase database(LanguageConnectionContext context) {
    return ((StatementGuard) context.getASTVisitor()).database;
  }

  @Override
  public void begin(String text, int next) {
    phase = next;
    planning.begin();
  }

  @Override
  public Visitable visit(Visitable statement) throws StandardException {
    if (phase == AFTER_PARSE && !trusted.getAsBoolean() && !isDerbysOwn()) {
      try {
        ForbiddenSql.check(statement, context.getCurrentSchemaName());
      } catch (SqlError refusal) {
        throw StandardException.newException(SQLState.NOT_IMPLEMENTED, refusal, refusal.sentence());
      }
    }
    return statement;
  }

  /** Derby compiles metadata queries, and triggers that were checked before, as internal SQL. */
  private boolean isDerbysOwn() {
    CompilerContext compiler =
        (CompilerContext) context.getContextManager().getContext(CompilerContext.CONTEXT_ID);
    return (compiler.getReliability() & CompilerContext.INTERNAL_SQL_ILLEGAL) == 0;
  }

  /** Derby's own walk leaves out parts of the tree, so {@link ForbiddenSql} makes another. */
  @Override
  public boolean skipChildren(Visitable node) {
    return true;
  }

  @Override
  public boolean visitChildrenFirst(Visitable node) {
    return false;
  }

  @Override
  public boolean stopTraversal() {
    return false;
  }

  @Override
  public void end(int ended) {}

  @Override
  public void initializeVisitor() {}

  @Override
  public void teardownVisitor() {}
}
