/**
 * Internal. Exercises and examples on a page: their cards, and the requests that run code, submit
 * it and ask for a hint.
 */
package org.lectern.web.exercise;
