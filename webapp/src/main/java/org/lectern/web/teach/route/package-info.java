/**
 * What the pages of a class share. One servlet finds the route, checks the visitor's place in the
 * class, and hands a page a {@link org.lectern.web.teach.route.ClassRequest}; the page returns a
 * {@link org.lectern.web.http.HttpReply}.
 */
package org.lectern.web.teach.route;
