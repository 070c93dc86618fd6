package org.lectern.grader.sandbox;

import java.util.List;

/**
 * This machine's {@link WorkerPool}, or the pools of other machines. A call does not throw:
 * whatever goes wrong is a reply too.
 */
public interface Workers extends Transport, AutoCloseable {
  /** How many calls are worth making at once. */
  int size();

  /** A sentence on what stands between an answer and this process. */
  String describeSandbox();

  /**
   * Has each worker do these requests, so that its compilers are loaded. Other calls go on
   * meanwhile.
   */
  void warmUpWith(List<Request<?>> requests);

  /** How many of this machine's workers have died or been killed. */
  long restarts();

  @Override
  void close();
}
