/**
 * Interprets a JSP page; nothing is compiled. {@link JspParser} makes the parts of a {@link
 * JspTemplate}, and refuses what {@link JspTag} and {@link ExpressionGuard} do not allow. {@link
 * JspRenderer} carries out the tags. Tomcat's EL evaluates the expressions, and sees only {@link
 * PageScopes} and {@link JstlFunctions}.
 */
package org.lectern.grader.runtime.container.jsp;
