/**
 * Gives metered code threads that take turns. Only one runs at a time, and the {@link
 * ThreadScheduler} changes between them at seeded random points. So a race shows on any machine, a
 * verdict can be repeated, and the rest of the worker needs no locks. Waiting costs no real time.
 *
 * <p>Metered code never holds a real thread: it gets a {@link SandboxThread}. Locks, queues and
 * executors are the JDK's own classes, which {@link ConcurrencyLoader} loads again on top of these.
 */
@NullMarked
package org.lectern.grader.runtime.jvm.thread;

import org.jspecify.annotations.NullMarked;
