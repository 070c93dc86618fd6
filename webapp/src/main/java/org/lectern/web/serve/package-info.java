/**
 * Internal. The {@code serve} command, which runs the site on embedded Tomcat. Nothing else refers
 * to Tomcat's own classes.
 */
package org.lectern.web.serve;
