/** Talks to each LMS in the background: sends grades, finds their columns, and reads rosters. */
package org.lectern.web.lti.service;
