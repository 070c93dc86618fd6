/** Starts the site from a command line. {@link Bootstrap} unpacks the WAR and runs {@link Main}. */
package org.lectern.web;
