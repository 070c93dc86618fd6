package org.lectern.grader.kind.servlet.compare;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.browser.headless.Page;
import org.lectern.grader.runtime.browser.headless.ParsedPages;
import org.lectern.grader.runtime.browser.headless.SiteReplay;
import org.lectern.grader.runtime.browser.headless.SiteStep;
import org.lectern.grader.runtime.container.SiteDeployment;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.junit.TestEnvironment;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.guard.RepeatableSecrets;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.FreshInstances;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.run.RunOutcome;

/** Takes steps on one program's site, each on a budget of its own. */
final class SiteRunner {
  /**
   * What a step led to.
   *
   * @param page null if the step is no request, or failed
   * @param changes how the tables now differ from the sample
   */
  record Result(
      @Nullable Page page, List<String> changes, @Nullable RunFailure failure, long steps) {}

  private final ProgramInstance host;
  private final FreshInstances copies;
  private final SiteDeployment deployment;
  private final List<String> ignoredColumns;
  private final boolean inDerby;
  private final ParsedPages pages = new ParsedPages();
  private RepeatableSecrets secrets = new RepeatableSecrets();
  private SiteReplay site;
  private List<String> changes = List.of();
  private long writes;

  /** Unless {@code inDerby} is set, the rows stay on the heap, which is quicker. */
  SiteRunner(
      CompiledProgram program,
      SiteDeployment deployment,
      List<String> ignoredColumns,
      boolean inDerby) {
    this.inDerby = inDerby;
    this.host = program.load();
    this.copies = new FreshInstances(program);
    this.deployment = deployment;
    this.ignoredColumns = ignoredColumns;
    this.site = new SiteReplay(copies, deployment, pages);
  }

  /** Starts on a new copy of the site, its files and its database. */
  void restart() {
    MemoryFolder.empty();
    if (inDerby) {
      JdbcServer.reset();
    } else {
      JdbcServer.resetOnHeap();
    }
    secrets = new RepeatableSecrets();
    site = new SiteReplay(copies, deployment, pages);
    changes = List.of();
    writes = JdbcServer.writes();
  }

  Result take(SiteStep step) {
    RunOutcome outcome =
        secrets.during(() -> host.run(() -> unwrapping(step), "", RunBudget.STEPS));
    if (outcome.failure() == null && writes != JdbcServer.writes()) {
      writes = JdbcServer.writes();
      changes = JdbcServer.stableChanges(ignoredColumns);
    }
    Page page = outcome.value() instanceof Page shown ? shown : null;
    return new Result(page, changes, outcome.failure(), outcome.steps());
  }

  private @Nullable Page unwrapping(SiteStep step) throws InvocationTargetException {
    try {
      return site.take(step);
    } catch (TestEnvironment.AnswerThrew threw) {
      throw new InvocationTargetException(threw.getCause());
    }
  }
}
