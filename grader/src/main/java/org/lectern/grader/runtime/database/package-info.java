/** The databases that SQL runs on, and the results that they give. */
package org.lectern.grader.runtime.database;
