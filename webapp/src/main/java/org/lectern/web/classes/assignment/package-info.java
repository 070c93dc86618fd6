/**
 * Internal. Setting an assignment, and doing one. {@link
 * org.lectern.web.classes.assignment.Catalogue} names what can be set.
 */
package org.lectern.web.classes.assignment;
