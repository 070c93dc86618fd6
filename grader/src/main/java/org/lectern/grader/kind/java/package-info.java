/**
 * Java answers. A {@link JavaJudge} has each answer split ({@code source}), compiled by JShell
 * ({@code compile}), inspected and metered ({@code guard}) and loaded ({@code run}). It then runs
 * the exercise's tests ({@code junit}) and holds it against the {@link JavaSolution} ({@code
 * compare}). With a database, the answer reaches it through {@code jdbc}.
 */
package org.lectern.grader.kind.java;
