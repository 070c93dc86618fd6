/**
 * Parses each command, calls the code that does the work, and prints the result. The site adds its
 * own commands, such as {@code serve}, to {@link RootCommand}.
 */
package org.lectern.grader.cli;
