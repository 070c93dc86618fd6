/**
 * Internal. Interprets a JSP page; nothing is compiled. {@link Parser} makes the parts of a {@link
 * Template}, and refuses what {@link Tag} and {@link ExpressionGuard} do not allow. {@link
 * Renderer} carries out the tags. Tomcat's EL evaluates the expressions, and sees only {@link
 * Scopes} and {@link Functions}.
 */
package org.lectern.grader.jsp.page;
