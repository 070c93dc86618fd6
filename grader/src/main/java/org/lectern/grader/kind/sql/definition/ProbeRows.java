package org.lectern.grader.kind.sql.definition;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.generate.DatasetGenerator;

/**
 * Two ordinary rows that a table accepts, as different as could be found.
 *
 * @param parents the rows that they refer to
 */
record ProbeRows(TableShape table, DatasetValue[] first, DatasetValue[] second, Dataset parents) {
  private static final int CANDIDATES = 60;

  /** Empty if the table's rules are too tight for any row to be found by chance. */
  static Optional<ProbeRows> of(Schema schema, TableShape table) {
    DatasetGenerator generator =
        new DatasetGenerator(schema, Set.of(new Clue.Reads(table)), Set.of(), 1);
    ProbeRows best = null;
    for (int i = 0;
        i < CANDIDATES && (best == null || best.score() < 3 * table.columns().size());
        i++) {
      Dataset data = generator.next();
      List<DatasetValue[]> rows = data.inInsertOrder(table);
      if (rows.size() >= 2) {
        ProbeRows found =
            new ProbeRows(
                table, rows.get(0), rows.get(1), ancestors(data, table, rows.subList(0, 2)));
        best = best == null || found.score() > best.score() ? found : best;
      }
    }
    return Optional.ofNullable(best);
  }

  private int score() {
    int score = 0;
    for (int i = 0; i < first.length; i++) {
      boolean plain = !first[i].isNull() && !String.valueOf(first[i].text()).matches("-.*|0|");
      score +=
          (plain ? 2 : 0) + (second[i].isNull() || first[i].key().equals(second[i].key()) ? 0 : 1);
    }
    return score;
  }

  private static Dataset ancestors(Dataset data, TableShape table, List<DatasetValue[]> rows) {
    Dataset needed = data;
    for (DatasetValue[] row : data.allRows()) {
      Dataset smaller = needed.without(Collections.singletonList(row));
      needed = smaller.rows(table).containsAll(rows) ? smaller : needed;
    }
    return needed.without(rows);
  }
}
