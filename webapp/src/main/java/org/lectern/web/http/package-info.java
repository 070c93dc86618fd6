/**
 * What every feature needs of HTTP. A request passes {@link org.lectern.web.http.SecurityHeaders},
 * {@link org.lectern.web.http.ErrorPageFilter} and {@link org.lectern.web.http.VisitorFilter},
 * which lets no POST through without its CSRF token. A servlet ends by rendering a {@link
 * org.lectern.web.http.JspView} or by throwing a {@link org.lectern.web.http.HttpException}.
 */
package org.lectern.web.http;
