/**
 * What outlives a restart. {@link org.lectern.web.store.Store} opens the database and runs the
 * migrations; {@link org.lectern.web.store.people.Learners}, {@link
 * org.lectern.web.store.work.Answers} and {@link org.lectern.web.store.work.HintCounts} hold all
 * the SQL, in the dialect that Derby and PostgreSQL share.
 */
package org.lectern.web.store;
