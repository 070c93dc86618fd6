/**
 * Search across the course. {@link SearchSections} takes from it only what every reader is shown,
 * {@link SearchIndex} ranks those sections for a {@link SearchQuery}, and {@link Excerpt} quotes
 * them.
 */
package org.lectern.web.learn.search;
