/**
 * Runs learners' code in separate processes, within limits. A {@link WorkerPool} hands each {@link
 * Request} to a worker JVM, inside bubblewrap where that works, and replaces a worker that passes a
 * limit. {@link WorkerMain} is the worker's side. Nothing that a worker sends is trusted.
 */
package org.lectern.grader.sandbox;
