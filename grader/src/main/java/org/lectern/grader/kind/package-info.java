/**
 * Declares what a kind of exercise is. A {@link Kind} describes itself and starts a {@link
 * JudgeFactory}, which prepares a {@link Judge} for each exercise. Each kind has a package beneath
 * this one, and one line in {@code registry.Kinds}.
 */
package org.lectern.grader.kind;
