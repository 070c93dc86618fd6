/**
 * Internal. How a statement fails: {@link MySqlError} carries the number, the place and the
 * sentence, and {@link Warnings} hears of what is an error only in a strict write.
 */
package org.lectern.grader.mysql.error;
