/**
 * Implements MySQL's operators, functions and aggregates. {@link ScalarCompiler} compiles one node
 * of an expression into a typed {@link Scalar}, and {@link Aggregates} an aggregate. Each family of
 * functions adds itself to the {@link FunctionLibrary}, and chooses its code once, from the types
 * of its arguments. {@link SessionEnvironment} is what they see of the session.
 */
package org.lectern.grader.runtime.database.mysql.function;
