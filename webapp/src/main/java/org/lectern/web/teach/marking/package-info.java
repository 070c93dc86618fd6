/** Marking by hand: rubrics, the marker's pages, and the learner's marks and second looks. */
package org.lectern.web.teach.marking;
