/**
 * Makes the texts on which code is most likely to go wrong, from the constants and regular
 * expressions that it spells out. It serves Java and JavaScript alike, and runs no learner's
 * pattern on more than one character.
 */
package org.lectern.grader.runtime.probe;
