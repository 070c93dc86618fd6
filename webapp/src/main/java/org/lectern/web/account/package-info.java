/**
 * Signing up, logging in, one-time links, API tokens, and a learner's hold on their own data.
 * {@link org.lectern.web.account.AccountRoutes} lists the pages. All state is in the store, so any
 * node can serve any request.
 */
package org.lectern.web.account;
