/** Lets a learner ask for another variant of a task, and shows staff the one that was answered. */
package org.lectern.web.learn.variant;
