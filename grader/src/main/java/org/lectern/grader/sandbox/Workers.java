package org.lectern.grader.sandbox;

import java.util.List;

/** Whatever does requests: a {@link WorkerPool}, or the pools of other machines. */
public interface Workers extends AutoCloseable {
  /** Waits for a worker, and then for its reply. Whatever goes wrong is a reply too. */
  Reply call(Request request);

  /** How many calls are worth making at once. */
  int size();

  /** A sentence on what stands between an answer and this process. */
  String walls();

  /**
   * Has each worker do these requests, so that its compilers are loaded. Other calls go on
   * meanwhile.
   */
  void warmUpWith(List<Request> requests);

  /** How many of this machine's workers have died or been killed. */
  long restarts();

  @Override
  void close();
}
