package org.lectern.grader.sandbox;

/**
 * This machine's {@link WorkerPool}, or the pools of other machines. A call does not throw:
 * whatever goes wrong is a reply too.
 */
public interface Workers extends Transport, AutoCloseable {
  /** How many calls are worth making at once. */
  int size();

  /** A sentence for the log, on how answers are kept away from this process. */
  String describeSandbox();

  @Override
  void close();
}
