/**
 * Reloads the course for {@code serve --watch}. When its {@link FileStamps} change, {@link
 * CourseWatcher} reads it again and recreates the servlets. {@link Recheck} then checks what was
 * saved, and each open page polls {@link WatchServlet} for the result.
 */
package org.lectern.web.serve.watch;
