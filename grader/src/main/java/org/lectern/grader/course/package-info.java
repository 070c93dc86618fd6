/**
 * Turns a course folder into chapters, lessons, exercises and questions. {@link CourseFolder} reads
 * one exercise or the whole {@link Course}; each mistake of the author is a {@link CourseProblem}
 * with file and line.
 */
package org.lectern.grader.course;
