/**
 * Restricts what an answer can do inside the worker's JVM. The {@link BytecodeInspector} refuses
 * bytecode that names anything outside the {@link AllowList}. The {@link BudgetInstrumenter} then
 * rewrites it to draw on the {@link RunBudget}, and to call the {@link JdkSubstitutes} for a few
 * JDK methods. The only files are those of the {@link MemoryFolder}.
 */
package org.lectern.grader.runtime.jvm.guard;
