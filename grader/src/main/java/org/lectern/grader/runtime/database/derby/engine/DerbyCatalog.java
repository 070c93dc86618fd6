package org.lectern.grader.runtime.database.derby.engine;

import java.util.List;
import java.util.Map;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;

/**
 * What a database defines. Names are as Derby stores them: in capitals, unless they were in quotes.
 *
 * @param viewTexts the CREATE VIEW of each view
 */
record DerbyCatalog(
    Catalog catalog, List<SchemaObject> objects, Map<ViewDefinition, String> viewTexts) {}
