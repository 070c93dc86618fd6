/**
 * Internal. The wiring. {@link org.lectern.web.site.Site} owns the grader, the store and the queue;
 * {@link org.lectern.web.site.Routes} lists every address; {@link org.lectern.web.site.Deployment}
 * ties both to a servlet container.
 */
package org.lectern.web.site;
