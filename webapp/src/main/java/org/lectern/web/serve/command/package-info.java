/** The commands that need the site or its store, such as {@code serve} and {@code backup}. */
package org.lectern.web.serve.command;
