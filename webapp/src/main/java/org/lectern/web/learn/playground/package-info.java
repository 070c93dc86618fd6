/**
 * The playground: SQL and Java consoles for each learner. Their state is in the store ({@link
 * org.lectern.web.store.work.SavedConsoles}), and goes to a worker with each entry.
 */
package org.lectern.web.learn.playground;
