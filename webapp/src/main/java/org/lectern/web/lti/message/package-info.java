/** Reads, checks and signs the messages of LTI, and carries requests to an LMS. */
package org.lectern.web.lti.message;
