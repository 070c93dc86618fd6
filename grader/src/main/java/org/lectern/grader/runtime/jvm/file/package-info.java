/**
 * The file classes of {@code java.io}, on the folder in memory. Metered code gets these in place of
 * the JDK's, whose members they have.
 */
@NullMarked
package org.lectern.grader.runtime.jvm.file;

import org.jspecify.annotations.NullMarked;
