/**
 * Setting an assignment, and doing one. {@link org.lectern.web.teach.assignment.TaskCatalogue}
 * names what can be set.
 */
package org.lectern.web.teach.assignment;
