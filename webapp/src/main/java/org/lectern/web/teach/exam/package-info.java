/** An exam's settings, its pages for a learner, and the live page for an instructor. */
package org.lectern.web.teach.exam;
