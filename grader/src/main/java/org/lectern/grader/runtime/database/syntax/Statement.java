package org.lectern.grader.runtime.database.syntax;

/** One statement. Its span leaves out the semicolon. */
public sealed interface Statement extends Node
    permits Query, Write, Definition, Command, ProgramStatement {}
