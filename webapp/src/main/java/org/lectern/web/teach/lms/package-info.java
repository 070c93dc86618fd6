/** Shows a class's instructors what has reached their LMS. */
package org.lectern.web.teach.lms;
