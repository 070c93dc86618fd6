/**
 * Shows staff the answers to an assignment that may be copies of each other. It changes nothing.
 */
package org.lectern.web.teach.similar;
