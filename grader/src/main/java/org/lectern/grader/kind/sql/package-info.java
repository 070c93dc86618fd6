/**
 * Grades answers in SQL, on whichever engine holds the sample. {@link SampleRunner} runs code on
 * it, and {@link SqlGrading} grades. An answer is parsed and run ({@code run}), its definitions are
 * compared ({@code definition}), and a {@code search} looks for {@code data} on which its rows
 * differ ({@code compare}). That data is made ({@code generate}) from the {@code clue}s in both
 * scripts. What is found becomes {@code feedback}.
 */
package org.lectern.grader.kind.sql;
