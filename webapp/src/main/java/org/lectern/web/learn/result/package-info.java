/**
 * Verdicts and output, shaped for a page. They are rendered on the server, for a whole page and for
 * a script's request alike, so that learners' text is escaped in one place.
 */
package org.lectern.web.learn.result;
