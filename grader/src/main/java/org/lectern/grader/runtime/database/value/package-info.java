/**
 * MySQL's values are plain Java objects, listed in {@link TypeFamily}, and their {@link Type} is
 * known at compile time. {@link Values} prints, orders and converts them, with {@link Numbers} and
 * {@link Temporals}. {@link ValueComparison} and {@link CommonType} say how two types meet, and
 * {@link ColumnCoercion} fits a value into a column.
 */
package org.lectern.grader.runtime.database.value;
