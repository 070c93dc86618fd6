/**
 * Judges JavaScript. A {@link JavaScriptTestRun} runs tests.js in one GraalJS context and the
 * answer in another, and {@link JavaScriptFeedback} makes the verdict. Among the resources, tests/
 * is the tests' side and driver/ the answer's; browser/ and dom/ simulate a browser; frame/ runs
 * code in the learner's own; and shared/ serves both.
 */
package org.lectern.grader.kind.javascript;
