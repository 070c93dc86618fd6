/**
 * Reports why a statement failed. {@link SqlError} has the error's number, position and message,
 * and {@link WarningListener} receives warnings, which are errors only in strict mode.
 */
package org.lectern.grader.runtime.database.error;
