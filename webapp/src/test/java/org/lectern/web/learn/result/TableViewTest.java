package org.lectern.web.learn.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lectern.grader.verdict.Table;

class TableViewTest {
  @Test
  void aLongTableIsCutButKeepsItsMarkedRowsInOrder() {
    Table table =
        new Table(
            "", List.of("n"), IntStream.range(0, 300).mapToObj(n -> List.of("" + n)).toList());

    TableView grid = TableView.of(table, Set.of(1, 299));

    assertThat(grid.size()).isEqualTo("200 of 300 rows");
    assertThat(grid.rows().get(1)).isEqualTo(new TableView.Row(List.of("1"), true, List.of(false)));
    assertThat(grid.rows().get(199))
        .isEqualTo(new TableView.Row(List.of("299"), true, List.of(false)));
  }

  @Test
  void aColumnIsNumericIfAllItsValuesButNullsAre() {
    Table table =
        new Table("", List.of("a", "b"), List.of(List.of("-1.50", "7"), Arrays.asList(null, "7a")));

    assertThat(TableView.of(table).columns())
        .extracting(TableView.Column::numeric)
        .containsExactly(true, false);
  }
}
