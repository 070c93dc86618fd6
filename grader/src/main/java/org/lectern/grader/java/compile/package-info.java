/**
 * Internal. From source to classes. The {@link Compiler} wraps the code and has the {@link Shell}
 * compile it. {@link Bytecode} gives the classes plain names and the learner's line numbers, and
 * {@link PlainWords} rewords the compiler's errors.
 */
package org.lectern.grader.java.compile;
