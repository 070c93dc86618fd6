/** Picks the engine that an exercise's SQL runs on. */
package org.lectern.grader.runtime.database.registry;
