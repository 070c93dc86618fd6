/**
 * Internal. The two inner walls of the sandbox. The {@link Inspector} refuses bytecode that names
 * anything outside the {@link AllowList}. The {@link Meter} then rewrites it to draw on the {@link
 * Budget}, and to call the {@link Substitutes} for a few JDK methods. The only files are those of
 * the {@link Folder}.
 */
package org.lectern.grader.java.guard;
