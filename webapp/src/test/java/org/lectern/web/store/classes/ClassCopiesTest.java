package org.lectern.web.store.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jdbi.v3.core.statement.MetaData.MetaDataResultSetProvider;
import org.junit.jupiter.api.Test;
import org.lectern.web.SharedSite;

class ClassCopiesTest {
  @Test
  void everyTableOfAClassIsCopiedOrLeftBehindOnPurpose() {
    Set<String> known = new HashSet<>(ClassCopies.LEFT_BEHIND);
    ClassCopies.TABLES.forEach(table -> known.add(table.name()));
    Set<String> settings = dependingOn("classes");
    settings.removeAll(dependingOn("learners"));

    assertThat(settings)
        .as("Add a new table to ClassCopies.TABLES")
        .containsExactlyInAnyOrderElementsOf(known);
  }

  /** The tables from which foreign keys lead to this one. */
  private static Set<String> dependingOn(String table) {
    Set<String> found = new HashSet<>();
    SharedSite.SITE
        .store()
        .teaching()
        .classes()
        .sql()
        .withHandle(
            handle ->
                handle
                    .queryMetadata(
                        (MetaDataResultSetProvider)
                            schema ->
                                schema.getExportedKeys(
                                    null,
                                    handle.getConnection().getSchema(),
                                    schema.storesUpperCaseIdentifiers()
                                        ? table.toUpperCase(Locale.ROOT)
                                        : table))
                    .map((row, context) -> row.getString("FKTABLE_NAME").toLowerCase(Locale.ROOT))
                    .list())
        .forEach(
            child -> {
              found.add(child);
              found.addAll(dependingOn(child));
            });
    return found;
  }
}
