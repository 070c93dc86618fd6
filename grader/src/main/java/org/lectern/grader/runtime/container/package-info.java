/**
 * A servlet container without sockets or threads. A {@link ServletContainer} starts an answer's
 * servlets and hands each request to one of them, behind the real Jakarta interfaces. {@link
 * LiveSite} saves and restores all that a site remembers, so that any worker can serve its next
 * request.
 */
package org.lectern.grader.runtime.container;
