/**
 * Stores classes, their members, assignments, marks and regrades. {@link
 * org.lectern.web.store.classes.ClassStore} gathers them. {@link
 * org.lectern.web.store.classes.AssignmentRules} applies the {@code scoring} package to every
 * answer that is stored and every solution that is asked for, whichever route it came by.
 */
package org.lectern.web.store.classes;
