/**
 * Internal, but for the names that {@code tests.jsh} uses: a {@link Browser}, the {@link Page} that
 * it gets, and {@link SiteTestHelpers}. Each test is a {@link SiteTestRun} to a new copy of the
 * site. {@link EscapingCheck} makes each trip again with markup in one field at a time.
 */
package org.lectern.grader.runtime.browser.headless;
