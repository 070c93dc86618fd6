/**
 * Routes the requests under {@code /classes}, and reads their forms. {@link ClassServlet} finds the
 * route, checks the visitor's role in the class, and hands the page a {@link ClassRequest}.
 */
package org.lectern.web.teach.route;
