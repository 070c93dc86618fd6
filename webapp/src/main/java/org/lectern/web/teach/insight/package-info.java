/**
 * Charts of a class's progress, what it finds hard, who is stuck, and the mistakes that its wrong
 * answers share. All are worked out from a gradebook.
 */
package org.lectern.web.teach.insight;
