/**
 * The outer walls. A {@link WorkerPool} hands each {@link Request} to a worker JVM with its own
 * heap, which runs inside bubblewrap where that works, and replaces a worker that passes a limit.
 * {@link WorkerMain} is the other end, and the only caller of the kinds on a learner's code.
 */
package org.lectern.grader.sandbox;
