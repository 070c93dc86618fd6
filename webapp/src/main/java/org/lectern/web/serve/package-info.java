/**
 * Internal. The commands that keep running: {@code serve}, which runs the site on embedded Tomcat,
 * and {@code worker}. Nothing else refers to Tomcat's own classes.
 */
package org.lectern.web.serve;
