/**
 * Represents SQL's values and types. Values are plain Java objects, listed in {@link TypeFamily},
 * and their {@link Type} is known at compile time. {@link Values} prints, orders and converts them,
 * with {@link Numbers} and {@link Temporals}. {@link ValueComparison} compares two types, {@link
 * CommonType} unites them, and {@link ColumnCoercion} fits a value into a column.
 */
package org.lectern.grader.runtime.database.value;
