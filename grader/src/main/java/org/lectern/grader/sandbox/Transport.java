package org.lectern.grader.sandbox;

/** A way to take a request to a worker, and its reply back. */
public interface Transport {
  /** Waits for a worker, and then for its reply. */
  <R> Reply<R> call(Request<R> request);
}
