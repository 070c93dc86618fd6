/**
 * What a learner is shown of an exercise's database. {@link SampleViews} has a worker read its
 * tables and the {@link ExpectedColumns} of the solution's result, and {@link SchemaDiagram} lays
 * them out.
 */
package org.lectern.web.learn.sample;
