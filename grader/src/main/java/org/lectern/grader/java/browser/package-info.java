/**
 * Internal, but for the names that {@code tests.jsh} uses: a {@link Browser}, the {@link Page} that
 * it gets, and {@link Browsing}. Each test is a {@link Trip} to a new copy of the site. {@link
 * Escaping} makes each trip again with markup in one field at a time.
 */
package org.lectern.grader.java.browser;
