/**
 * The playground's MySQL console. A worker keeps nothing, so between turns a session is {@link
 * SavedSession} as SQL, from which the next turn rebuilds it.
 */
package org.lectern.grader.kind.sql.console;
