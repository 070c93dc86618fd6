/** Runs code: on a database, a JVM, a servlet container or a browser. Nothing here grades. */
package org.lectern.grader.runtime;
