package org.lectern.web.learn.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lectern.grader.verdict.Table;

class SchemaDiagramTest {
  private static final Table NO_ROWS = new Table("", List.of(), List.of());

  /** Each parent gets a column of its own name, which refers to it. */
  private static SampleTable table(String name, List<String> parents) {
    List<List<String>> described = new ArrayList<>();
    described.add(List.of("id", "int(11)", "NO", "PRI"));
    List<List<String>> keys = new ArrayList<>();
    for (String parent : parents) {
      described.add(List.of(parent, "int(11)", "YES", "MUL"));
      keys.add(List.of("key " + keys.size(), parent, parent, "id"));
    }
    return SampleTable.of(
        new Table(name, List.of(), described), new Table("", List.of(), keys), NO_ROWS);
  }

  @Test
  void aForeignKeyIsMarkedAndPointsAtTheColumnThatItRefersTo() {
    SchemaDiagram diagram =
        SchemaDiagram.of(List.of(table("books", List.of("authors")), table("authors", List.of())));
    DiagramBox authors = diagram.boxes().get(0);
    assertThat(diagram.boxes().get(1).lines())
        .map(DiagramBox.Line::key)
        .containsExactly("PK", "FK");
    assertThat(diagram.arrows())
        .map(SchemaDiagram.Arrow::words)
        .containsExactly("books (authors) refers to authors (id)");
    assertThat(diagram.arrows().get(0).head())
        .startsWith("M" + (authors.x() + authors.width()) + " " + authors.levelOf("id") + "L");
  }

  @Test
  void aKeyMayHaveSeveralColumnsWithAnyNames() {
    Table keys =
        new Table(
            "",
            List.of(),
            List.of(List.of("k", "a, (b)", "old pots", "x"), List.of("k", "c`d", "old pots", "y")));
    assertThat(SampleTable.of(NO_ROWS, keys, NO_ROWS).references())
        .containsExactly(
            new SampleTable.Reference(List.of("a, (b)", "c`d"), "old pots", List.of("x", "y")));
  }

  @Test
  void inAnySchemaNoTablesOverlapAndNoArrowSkipsAColumn() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int size = 1 + random.nextInt(9);
      List<SampleTable> tables = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        List<String> parents =
            random.ints(random.nextInt(3), 0, size).distinct().mapToObj(n -> "t" + n).toList();
        tables.add(table("t" + i, parents));
      }
      SchemaDiagram diagram = SchemaDiagram.of(tables);
      assertThat(diagram.boxes())
          .map(DiagramBox::table)
          .containsExactlyInAnyOrderElementsOf(tables);
      diagram.boxes().forEach(box -> checkPlace(box, diagram));
    }
  }

  private static void checkPlace(DiagramBox box, SchemaDiagram diagram) {
    List<Integer> columns = diagram.boxes().stream().map(DiagramBox::x).distinct().toList();
    assertThat(new Rectangle(diagram.width(), diagram.height()).contains(bounds(box))).isTrue();
    for (DiagramBox other : diagram.boxes()) {
      assertThat(bounds(box).intersects(bounds(other))).isEqualTo(box.equals(other));
      if (box.table().refersTo(other.table())) {
        assertThat(columns.indexOf(box.x()) - columns.indexOf(other.x())).isBetween(-1, 1);
      }
    }
  }

  private static Rectangle bounds(DiagramBox box) {
    return new Rectangle(box.x(), box.y(), box.width(), box.height());
  }
}
