/**
 * Starts the site and connects its parts. {@link Site} owns the workshop, the store and the queue,
 * {@link Routes} lists every address, and {@link SiteListener} adds both to a servlet container.
 */
package org.lectern.web.serve;
