/**
 * Stores who is using the site: learners, their sessions, accounts, one-time links and API tokens.
 */
package org.lectern.web.store.people;
