/** Making a class, its settings, and the ways into it: a code and a roster. */
package org.lectern.web.teach.people;
