/**
 * Decides what of the course a visitor may see. {@link org.lectern.web.gate.ExerciseGate} keeps
 * private exercises and withheld solutions from them, and {@link org.lectern.web.gate.SolutionMask}
 * hides the copies of those solutions in other texts. Internal.
 */
package org.lectern.web.gate;
