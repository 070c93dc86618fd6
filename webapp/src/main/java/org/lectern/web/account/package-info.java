/**
 * The pages for signing up, logging in, one-time links, API tokens, and exporting or deleting one's
 * data. {@link AccountRoutes} lists them. All state is in the store, so any node can serve any
 * request.
 */
package org.lectern.web.account;
