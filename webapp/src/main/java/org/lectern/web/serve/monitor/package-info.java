/**
 * What an operator watches. {@link org.lectern.web.serve.monitor.HealthServlet} answers a load
 * balancer on the site's own port; {@link org.lectern.web.serve.monitor.MonitorServer} serves
 * {@link org.lectern.web.serve.monitor.SiteMetrics} on a port that is not public.
 */
package org.lectern.web.serve.monitor;
