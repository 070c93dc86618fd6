package org.lectern.grader.runtime.database.derby.sandbox;

import org.apache.derby.iapi.services.compiler.JavaFactory;
import org.apache.derby.iapi.sql.conn.LanguageConnectionContext;
import org.apache.derby.iapi.sql.execute.ExecRow;
import org.apache.derby.impl.sql.execute.BaseActivation;
import org.apache.derby.impl.sql.execute.CursorActivation;
import org.apache.derby.shared.common.error.StandardException;

/**
 * Counts rows, and sets the clock. Derby compiles each statement and trigger to a class, its
 * activation, and every operator hands that class each row that it makes. Here those classes get a
 * counting superclass. Derby asks {@code shouldWeCheckRowCounts} at the start of each run, so that
 * sets the clock.
 */
public final class MeteredActivations {
  private MeteredActivations() {}

  /** The superclass for a statement that returns no rows. */
  public abstract static class MeteredStatement extends BaseActivation {
    @Override
    protected boolean shouldWeCheckRowCounts() throws StandardException {
      StatementClock.install(this);
      return super.shouldWeCheckRowCounts();
    }

    @Override
    public void setCurrentRow(ExecRow current, int operator) {
      count(getLanguageConnectionContext());
      super.setCurrentRow(current, operator);
    }
  }

  /** The superclass for a query. */
  public abstract static class MeteredCursor extends CursorActivation {
    @Override
    protected boolean shouldWeCheckRowCounts() throws StandardException {
      StatementClock.install(this);
      return super.shouldWeCheckRowCounts();
    }

    @Override
    public void setCurrentRow(ExecRow current, int operator) {
      count(getLanguageConnectionContext());
      super.setCurrentRow(current, operator);
    }
  }

  static void install(LanguageConnectionContext context) {
    JavaFactory derbys = context.getLanguageConnectionFactory().getJavaFactory();
    JavaFactory metered =
        (classes, folder, modifiers, name, parent) ->
            derbys.newClassBuilder(classes, folder, modifiers, name, metered(parent));
    DerbyInternals.set(context.getLanguageConnectionFactory(), "javaFactory", metered);
  }

  private static String metered(String parent) {
    boolean query = parent.equals(CursorActivation.class.getName());
    return (query ? MeteredCursor.class : MeteredStatement.class).getName();
  }

  private static void count(LanguageConnectionContext context) {
    try {
      StatementGuard.database(context).meter().countRow();
    } catch (StandardException limit) {
      MeteredActivations.<RuntimeException>raise(limit);
    }
  }

  /** Every caller declares this exception. Any other would make Derby close the connection. */
  @SuppressWarnings("unchecked")
  private static <E extends Exception> void raise(StandardException limit) throws E {
    throw (E) limit;
  }
}
