/** Stores the registered LMSs, their courses and people, and the grades on their way to them. */
package org.lectern.web.store.lti;
