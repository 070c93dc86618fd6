package org.lectern.web.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lectern.grader.verdict.Table;

class GridTest {
  @Test
  void aLongTableIsCutButKeepsItsMarkedRowsInOrder() {
    Table table =
        new Table(
            "", List.of("n"), IntStream.range(0, 300).mapToObj(n -> List.of("" + n)).toList());

    Grid grid = Grid.of(table, Set.of(1, 299));

    assertThat(grid.size()).isEqualTo("200 of 300 rows");
    assertThat(grid.rows().get(1)).isEqualTo(new Grid.Row(List.of("1"), true));
    assertThat(grid.rows().get(199)).isEqualTo(new Grid.Row(List.of("299"), true));
  }

  @Test
  void aColumnIsNumericIfAllItsValuesButNullsAre() {
    Table table =
        new Table("", List.of("a", "b"), List.of(List.of("-1.50", "7"), Arrays.asList(null, "7a")));

    assertThat(Grid.of(table).columns())
        .extracting(Grid.Column::numeric)
        .containsExactly(true, false);
  }
}
