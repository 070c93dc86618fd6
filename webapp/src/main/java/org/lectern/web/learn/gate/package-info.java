/**
 * Decides what of the course a visitor may see. {@link org.lectern.web.learn.gate.ExerciseGate}
 * keeps private exercises and withheld solutions from them, and {@link
 * org.lectern.web.learn.gate.SolutionMask} hides the copies of those solutions in other texts.
 * Internal.
 */
package org.lectern.web.learn.gate;
