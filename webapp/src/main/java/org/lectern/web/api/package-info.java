/**
 * The JSON API, which {@code openapi.json} describes. It knows callers by their token alone and
 * never reads the cookie, so it needs no CSRF token.
 */
package org.lectern.web.api;
