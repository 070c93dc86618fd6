/**
 * Runs {@code tests.jsh} on the JUnit Platform. The tests are compiled once, against the solution,
 * so that nothing an answer declares can change them. {@link BridgeRewriter} then reroutes their
 * uses of the solution to {@link AnswerLinker}, which finds each answer's counterpart. {@link
 * TestSuite} runs them. {@link ProjectTests} runs a project's test classes, which are compiled
 * against each answer.
 */
package org.lectern.grader.runtime.junit;
