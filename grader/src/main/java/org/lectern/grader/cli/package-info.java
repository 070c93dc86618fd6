/**
 * The command line, a thin layer over {@code Workshop}. {@link RootCommand} is the root command;
 * the web application adds {@code serve} to it.
 */
package org.lectern.grader.cli;
