/**
 * Writes course files for an author: working skeletons, and questions imported from Moodle's GIFT
 * and Aiken formats.
 */
package org.lectern.grader.author.create;
