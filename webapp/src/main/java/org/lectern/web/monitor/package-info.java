/**
 * Internal. What an operator watches. {@link org.lectern.web.monitor.HealthServlet} answers a load
 * balancer on the site's own port; {@link org.lectern.web.monitor.Monitor} serves {@link
 * org.lectern.web.monitor.Meters} on a port that is not public.
 */
package org.lectern.web.monitor;
