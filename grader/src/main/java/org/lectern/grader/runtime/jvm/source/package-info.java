/**
 * Turns what the learner typed into one class that JShell can compile. The {@link JavaLexer}
 * applies the pasting rules, the {@link SnippetSplitter} finds the top-level snippets, and the
 * {@link ClassWrapper} prints them as a {@link MappedSource} that remembers where each token came
 * from.
 */
package org.lectern.grader.runtime.jvm.source;
