/**
 * Internal. Search across the course. {@link Sections} takes from it only what every reader is
 * shown, {@link Index} ranks those sections for a {@link Query}, and {@link Excerpt} quotes them.
 */
package org.lectern.web.search;
