package org.lectern.grader.runtime.jvm.thread;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.LearnerStackTraces;
import org.lectern.grader.runtime.jvm.guard.RunBudget;

/** Takes the place of {@link Thread} in metered code, and has the same public members. */
public class SandboxThread implements Runnable {
  /** Takes the place of {@link Thread.UncaughtExceptionHandler}. */
  public interface UncaughtExceptionHandler {
    void uncaughtException(SandboxThread thread, Throwable thrown);
  }

  final ThreadControl control;
  private final @Nullable Runnable task;
  private String name;
  private int priority = Thread.NORM_PRIORITY;
  private @Nullable UncaughtExceptionHandler handler;

  private SandboxThread(ThreadScheduler scheduler, @Nullable Runnable task, String name) {
    this.control = new ThreadControl(this, scheduler, scheduler.nextId());
    this.task = task;
    this.name = Objects.requireNonNull(name, "name cannot be null");
  }

  public SandboxThread() {
    this((Runnable) null);
  }

  public SandboxThread(String name) {
    this(null, name);
  }

  public SandboxThread(@Nullable Runnable task) {
    this(task, "Thread-" + ProgramThreads.scheduler().unnamedThreads++);
  }

  public SandboxThread(@Nullable Runnable task, String name) {
    this(ProgramThreads.scheduler(), task, name);
    control.daemon = running().daemon;
  }

  public SandboxThread(
      @Nullable ThreadGroup group, @Nullable Runnable task, @Nullable String name, long stack) {
    this(task, Objects.requireNonNullElse(name, "Thread"));
  }

  public SandboxThread(
      @Nullable ThreadGroup group,
      @Nullable Runnable task,
      @Nullable String name,
      long stack,
      boolean inherits) {
    this(group, task, name, stack);
  }

  static ThreadControl main(ThreadScheduler scheduler) {
    return new SandboxThread(scheduler, null, "main").control;
  }

  static ThreadControl running() {
    return ProgramThreads.scheduler().running();
  }

  /** Never throws, whatever the thread's code and its handler do. */
  static void runBody(SandboxThread thread) {
    try {
      thread.run();
    } catch (Throwable thrown) {
      try {
        RunBudget.caught(thrown, RunBudget.DEPTH - RunBudget.DEPTH_IN_THREAD);
        if (RunBudget.stopped() == null) {
          thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
        }
      } catch (Throwable inHandler) {
        // The JVM ignores it too.
      }
    }
  }

  public static SandboxThread currentThread() {
    return running().thread;
  }

  public static void sleep(long millis) throws InterruptedException {
    sleep(millis, 0);
  }

  public static void sleep(long millis, int nanos) throws InterruptedException {
    sleepUntil(VirtualClock.after(millis, nanos));
  }

  public static void sleep(Duration time) throws InterruptedException {
    sleepUntil(VirtualClock.after(TimeUnit.NANOSECONDS.convert(time)));
  }

  static void sleepUntil(long deadline) throws InterruptedException {
    ThreadControl thread = running();
    Preemption.point();
    while (!thread.interrupted && VirtualClock.skipped() < deadline) {
      thread.scheduler.block(Thread.State.WAITING, deadline, 0.25);
    }
    thread.throwIfInterrupted("sleep interrupted");
  }

  @SuppressWarnings("NamedLikeContextualKeyword")
  public static void yield() {
    RunBudget.step();
    ProgramThreads.scheduler().preempt();
  }

  public static void onSpinWait() {
    RunBudget.step();
    Preemption.point();
  }

  public static boolean interrupted() {
    ThreadControl thread = running();
    boolean was = thread.interrupted;
    thread.interrupted = false;
    return was;
  }

  public static boolean holdsLock(Object object) {
    return ProgramThreads.scheduler().monitors.holds(object);
  }

  public static void setDefaultUncaughtExceptionHandler(@Nullable UncaughtExceptionHandler to) {
    ProgramThreads.scheduler().defaultHandler = to;
  }

  public void start() {
    if (control.state != Thread.State.NEW) {
      throw new IllegalThreadStateException();
    }
    ownScheduler().start(control);
  }

  @Override
  public void run() {
    if (task != null && control.state != Thread.State.TERMINATED) {
      task.run();
    }
  }

  public final void join() throws InterruptedException {
    join(0, 0);
  }

  public final void join(long millis) throws InterruptedException {
    join(millis, 0);
  }

  public final void join(long millis, int nanos) throws InterruptedException {
    long deadline = VirtualClock.timeout(millis, nanos);
    ThreadControl joiner = running();
    control.joiners.add(joiner);
    try {
      while (isAlive() && VirtualClock.skipped() < deadline) {
        joiner.throwIfInterrupted(null);
        joiner.scheduler.await(deadline);
      }
    } finally {
      control.joiners.remove(joiner);
    }
  }

  public void interrupt() {
    control.interrupted = true;
    control.wake();
  }

  public boolean isInterrupted() {
    return control.interrupted;
  }

  public final boolean isAlive() {
    return control.isAlive();
  }

  public Thread.State getState() {
    return control.state;
  }

  public final boolean isDaemon() {
    return control.daemon;
  }

  public final void setDaemon(boolean daemon) {
    if (isAlive()) {
      throw new IllegalThreadStateException();
    }
    control.daemon = daemon;
  }

  public final String getName() {
    return name;
  }

  public final void setName(String name) {
    this.name = Objects.requireNonNull(name, "name cannot be null");
  }

  public long getId() {
    return control.id;
  }

  public long threadId() {
    return control.id;
  }

  public final int getPriority() {
    return priority;
  }

  /** As on Linux, a priority changes nothing. */
  public final void setPriority(int priority) {
    if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) {
      throw new IllegalArgumentException();
    }
    this.priority = priority;
  }

  public UncaughtExceptionHandler getUncaughtExceptionHandler() {
    UncaughtExceptionHandler chosen = handler == null ? control.scheduler.defaultHandler : handler;
    return chosen == null ? SandboxThread::report : chosen;
  }

  public void setUncaughtExceptionHandler(@Nullable UncaughtExceptionHandler handler) {
    this.handler = handler;
  }

  /** For the JDK's executors, which only pass it on. */
  public final @Nullable ThreadGroup getThreadGroup() {
    return Thread.currentThread().getThreadGroup();
  }

  /** For the JDK's executors, and for tests that read resources. */
  public @Nullable ClassLoader getContextClassLoader() {
    return ProgramThreads.classLoader();
  }

  public void setContextClassLoader(@Nullable ClassLoader ignored) {}

  @Override
  public String toString() {
    return "Thread[" + name + "," + priority + ",main]";
  }

  private ThreadScheduler ownScheduler() {
    if (!control.scheduler.equals(ProgramThreads.scheduler())) {
      throw new IllegalThreadStateException("This thread was made in another run");
    }
    return control.scheduler;
  }

  private static void report(SandboxThread thread, Throwable thrown) {
    System.err.print("Exception in thread \"" + thread.name + "\" ");
    LearnerStackTraces.printStackTrace(thrown);
  }
}
