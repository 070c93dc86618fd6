/** Grades servlets, and lets a learner try them as a site. */
package org.lectern.grader.kind.servlet;
