/**
 * Compiles source to classes. The {@link SnippetCompiler} wraps the code and has the {@link
 * CompilingShell} compile it. {@link Bytecode} gives the classes plain names and the learner's line
 * numbers, and {@link CompilerMessages} rewords the compiler's errors. The {@link ProjectCompiler}
 * has javac compile whole files.
 */
package org.lectern.grader.runtime.jvm.compile;
