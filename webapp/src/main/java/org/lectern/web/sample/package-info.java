/**
 * Internal. What a learner is shown of an exercise's database. {@link Samples} has a worker read
 * its tables and the {@link Shape} of the solution's result, and {@link Diagram} lays them out.
 */
package org.lectern.web.sample;
