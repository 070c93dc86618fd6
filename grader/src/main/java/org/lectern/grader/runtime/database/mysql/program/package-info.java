/**
 * Defines and runs stored programs. {@link ProgramDefinitions} puts them in the catalog. {@link
 * ProgramRunner} calls them, each call in a {@link ProgramFrame}, and {@link BodyInterpreter}
 * follows a body's branches, loops and handlers. Its SQL goes back to a {@link StatementRunner}.
 */
package org.lectern.grader.runtime.database.mysql.program;
