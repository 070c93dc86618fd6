/**
 * Internal. From what the learner typed to one class that JShell can compile. The {@link Lexer}
 * applies the pasting rules, the {@link Splitter} finds the top-level snippets, and the {@link
 * Wrapper} prints them as a {@link Listing} that remembers where each token came from.
 */
package org.lectern.grader.java.source;
