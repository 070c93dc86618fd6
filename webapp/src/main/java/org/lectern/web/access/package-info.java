/**
 * Decides who a request is from and what they may see, for every feature. {@link VisitorFilter}
 * finds the {@link Visitor}, and lets no POST through without its CSRF token. {@link ExerciseGate}
 * keeps private exercises and withheld solutions from them, and {@link SolutionMask} hides copies
 * of those solutions in other texts. {@link ErrorPageFilter} tells them why a request failed.
 */
package org.lectern.web.access;
