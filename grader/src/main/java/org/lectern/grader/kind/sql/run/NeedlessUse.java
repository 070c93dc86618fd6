package org.lectern.grader.kind.sql.run;

import java.util.Iterator;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.catalog.DatabaseDefinition;
import org.lectern.grader.runtime.database.registry.Engines;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Statement;

/**
 * Skips a {@code USE} at the start of a script that only chooses the sample. An exercise's own
 * database has no name that a learner could know, so any name that no database has stands for it.
 */
public final class NeedlessUse implements Iterator<Statement> {
  private final Iterator<Statement> script;
  private final SqlSession sample;
  private boolean atStart = true;

  public NeedlessUse(Iterator<Statement> script, SqlSession sample) {
    this.script = script;
    this.sample = sample;
  }

  @Override
  public boolean hasNext() {
    return script.hasNext();
  }

  @Override
  public Statement next() {
    Statement statement = script.next();
    while (atStart
        && statement instanceof Command.Use use
        && isSample(use.database())
        && script.hasNext()) {
      statement = script.next();
    }
    atStart &= statement instanceof Command.SetVariables;
    return statement;
  }

  private boolean isSample(String name) {
    return name.equalsIgnoreCase(sample.database())
        || (Engines.UNNAMED.equals(sample.database())
            && sample.catalog().database(name).isEmpty()
            && !DatabaseDefinition.isSystemDatabase(name));
  }
}
