/**
 * The browser with which a servlet exercise's {@code tests.jsh} visits the answer. Tests name a
 * {@link Browser}, the {@link Page} that it gets, and {@link SiteTestHelpers}. {@link
 * BrowserEnvironment} gives each test a {@link SiteTestRun} on a new copy of the site.
 */
package org.lectern.grader.runtime.browser.headless;
