/**
 * The parts of HTTP that a test's browser, the site's "Try it" and the servlet container have in
 * common: addresses, forms, cookies, statuses and content types. Nothing here opens a socket.
 */
package org.lectern.grader.runtime.http;
