/**
 * A learner's own code as a project to keep, with their answers to the exercises that it builds on.
 */
package org.lectern.web.learn.download;
