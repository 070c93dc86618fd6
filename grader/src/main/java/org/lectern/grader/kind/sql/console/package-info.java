/**
 * The playground's SQL console. A worker keeps nothing, so each entry reopens the saved session.
 */
package org.lectern.grader.kind.sql.console;
