/** The pages that create a class, change its settings, and add learners by a code or a roster. */
package org.lectern.web.teach.people;
