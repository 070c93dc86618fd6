/**
 * The wiring. {@link org.lectern.web.serve.Site} owns the grader, the store and the queue; {@link
 * org.lectern.web.serve.Routes} lists every address; {@link org.lectern.web.serve.SiteListener}
 * ties both to a servlet container.
 */
package org.lectern.web.serve;
