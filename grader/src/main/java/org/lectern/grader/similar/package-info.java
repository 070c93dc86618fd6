/**
 * Finds answers that may be copies of each other. An answer becomes tokens that disguises do not
 * change, and short runs of them are its phrases. Two answers are alike if they share rare phrases.
 * No code is run, and none has to compile.
 */
package org.lectern.grader.similar;
