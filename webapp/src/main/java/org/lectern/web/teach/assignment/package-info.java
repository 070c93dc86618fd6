/** The instructor's form for an assignment, and the pages on which a learner works on it. */
package org.lectern.web.teach.assignment;
