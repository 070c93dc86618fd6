/** Text as people save and type it: encodings, and the nearest name for a typo. */
package org.lectern.grader.text;
