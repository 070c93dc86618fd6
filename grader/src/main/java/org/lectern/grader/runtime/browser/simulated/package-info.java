/**
 * Runs JavaScript. {@link GraalContexts} makes sealed GraalJS contexts, and {@link
 * SimulatedBrowser} gives each a window and a document. Most of that browser is JavaScript, in this
 * package's resources, which {@link ModuleBundler} joins into scripts.
 */
package org.lectern.grader.runtime.browser.simulated;
