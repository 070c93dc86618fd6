/**
 * Internal. Making a class, its settings, and the ways into it: a code, a roster, an invitation.
 */
package org.lectern.web.classes.people;
