/**
 * Serves health checks and metrics. {@link HealthServlet} answers a load balancer on the site's own
 * port. {@link MonitorServer} serves {@link SiteMetrics} on a port that is not public.
 */
package org.lectern.web.serve.monitor;
