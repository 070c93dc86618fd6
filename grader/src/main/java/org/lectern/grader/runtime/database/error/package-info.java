/**
 * How a statement fails: {@link SqlError} carries the number, the place and the sentence, and
 * {@link WarningListener} hears of what is an error only in a strict write.
 */
package org.lectern.grader.runtime.database.error;
