/**
 * Internal. What the pages of a class share. One servlet finds the route, checks the visitor's
 * place in the class, and hands a page a {@link org.lectern.web.classes.route.Call}; the page
 * returns a {@link org.lectern.web.classes.route.Reply}.
 */
package org.lectern.web.classes.route;
