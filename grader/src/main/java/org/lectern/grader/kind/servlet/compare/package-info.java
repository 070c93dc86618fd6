/**
 * Compares a website with the solution on generated sequences of requests. {@link
 * org.lectern.grader.kind.servlet.compare.SiteComparison} is the way in.
 */
package org.lectern.grader.kind.servlet.compare;
