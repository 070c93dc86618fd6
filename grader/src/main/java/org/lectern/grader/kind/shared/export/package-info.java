/**
 * Makes a Maven project of an exercise. {@link SnippetFile} reads code in JShell's form, {@link
 * LinkedCode} joins it with what is given, and {@link JavaClasses} prints ordinary classes. The
 * files that every project of a sort has are in this package's resources.
 */
package org.lectern.grader.kind.shared.export;
