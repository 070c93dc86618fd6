/**
 * Reads requests and writes replies, without the store. A servlet reads a {@link PostedForm}, and
 * ends by rendering a {@link JspView} or by throwing an {@link HttpException}.
 */
package org.lectern.web.http;
