/**
 * Internal. {@link Definitions} runs CREATE, ALTER, RENAME and DROP. A table is put together as a
 * {@link Draft}, which checks it, and a {@link Filler} then copies rows into it. An altered table
 * is a new one, so a failure leaves the old one untouched.
 */
package org.lectern.grader.mysql.define;
