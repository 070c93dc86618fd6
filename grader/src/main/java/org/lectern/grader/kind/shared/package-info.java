/**
 * Grades answers that are written in Java, for the Java and servlet kinds. It is not a kind. A
 * {@link JvmJudge} builds each answer with {@code runtime.jvm}, runs the exercise's tests through
 * the kind's {@link TestRunner}, and compares the answer with the {@link JavaSolution}.
 */
package org.lectern.grader.kind.shared;
