/**
 * Quiz questions on a page. A view gets a {@link org.lectern.web.learn.question.QuestionCard},
 * never the question itself, which holds the key.
 */
package org.lectern.web.learn.question;
