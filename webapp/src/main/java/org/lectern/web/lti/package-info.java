/**
 * Makes the site a tool of LTI 1.3: registration, launches and deep links. {@code message} reads
 * and signs what is exchanged, and {@code service} sends grades and reads rosters.
 */
package org.lectern.web.lti;
