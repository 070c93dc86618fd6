/**
 * {@code serve --watch}. When the course's {@link FileStamps} change, {@link CourseWatcher} has the
 * grader read it again and the servlets made anew, so none of them has to know. {@link Recheck}
 * then checks what was saved, and each open page asks {@link WatchServlet} for the news.
 */
package org.lectern.web.serve.watch;
