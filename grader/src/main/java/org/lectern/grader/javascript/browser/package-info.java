/**
 * Internal. Where JavaScript runs. {@link Realms} makes sealed GraalJS contexts, and {@link
 * SimulatedBrowser} gives each a window and a document. Most of that browser is JavaScript, among
 * this package's parent's resources, which {@link Bundle} joins into scripts.
 */
package org.lectern.grader.javascript.browser;
