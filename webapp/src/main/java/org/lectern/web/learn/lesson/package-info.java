/** The lesson page, and the bookmark that lets a learner resume. */
package org.lectern.web.learn.lesson;
