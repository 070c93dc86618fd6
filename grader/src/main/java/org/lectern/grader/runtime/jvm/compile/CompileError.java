package org.lectern.grader.runtime.jvm.compile;

/**
 * One of the compiler's errors.
 *
 * @param code javac's key, such as {@code compiler.err.expected}
 * @param offset where it points in the text that was compiled
 */
record CompileError(String code, String message, long offset) {}
