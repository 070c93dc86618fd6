/**
 * Internal. MySQL's operators, functions and aggregates. {@link Scalars} compiles one node of an
 * expression into a typed {@link Scalar}, and {@link Aggregates} an aggregate. Each family of
 * functions adds itself to the {@link Library}, and chooses its code once, from the types of its
 * arguments. {@link Environment} is what they see of the session.
 */
package org.lectern.grader.mysql.function;
