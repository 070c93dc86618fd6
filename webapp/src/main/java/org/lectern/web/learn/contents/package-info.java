/** The front page: what the course is, where to resume, and the contents with progress. */
package org.lectern.web.learn.contents;
