/**
 * The site, and the two ways into it from a command line: {@link org.lectern.web.Main} and {@link
 * org.lectern.web.Bootstrap}. The package {@code site} wires the rest together, and lists every
 * route.
 */
package org.lectern.web;
