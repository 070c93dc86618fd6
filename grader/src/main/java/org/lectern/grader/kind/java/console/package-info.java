/**
 * The playground's Java console. A worker keeps nothing, so each entry compiles the {@link
 * ConsoleProgram} of the earlier entries together with the new one, and runs it all again. The
 * {@link ReplayClassRewriter} makes that run see the clock, the random numbers and the hash codes
 * that the first one saw.
 */
package org.lectern.grader.kind.java.console;
