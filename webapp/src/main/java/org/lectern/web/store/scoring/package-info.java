/**
 * Applies an assignment's rules, with no SQL or HTTP. {@link
 * org.lectern.web.store.scoring.AssignmentTerms} are its dates and limits; {@link
 * org.lectern.web.store.scoring.Score} turns one learner's answers to one task into points; {@link
 * org.lectern.web.store.scoring.AssignmentAccess} says who may answer an assigned item, and who may
 * see its solution. No score is stored: each is worked out from the answers, so a changed deadline,
 * an extension or a regrade needs no second step.
 */
package org.lectern.web.store.scoring;
