/**
 * Exercises and examples on a page: their cards, and the requests that run code, submit it, and ask
 * for a hint, the solution or the earlier attempts.
 */
package org.lectern.web.learn.exercise;
