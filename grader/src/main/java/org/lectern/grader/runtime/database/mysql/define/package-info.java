/**
 * {@link DefinitionStatements} runs CREATE, ALTER, RENAME and DROP. A table is put together as a
 * {@link TableBuilder}, which checks it, and a {@link TableFiller} then copies rows into it. An
 * altered table is a new one, so a failure leaves the old one untouched.
 */
package org.lectern.grader.runtime.database.mysql.define;
