package org.lectern.grader.runtime.database.syntax;

/** Which way a procedure's parameter carries a value. */
public enum ParameterMode {
  IN,
  OUT,
  INOUT
}
