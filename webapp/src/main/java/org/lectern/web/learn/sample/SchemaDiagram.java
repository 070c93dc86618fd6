package org.lectern.web.learn.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A schema, laid out in pixels: a box for each table, and an arrow for each foreign key. */
public record SchemaDiagram(int width, int height, List<DiagramBox> boxes, List<Arrow> arrows) {
  /** A diagram this wide is scaled down only a little to fit an exercise's card. */
  private static final int WIDEST = 760;

  private static final int MARGIN = 1;
  private static final int COLUMN_GAP = 44;
  private static final int ROW_GAP = 16;
  private static final int LOOP = 34;
  private static final int HEAD = 7;

  /** From a foreign key to what it refers to. {@code line} and {@code head} are SVG paths. */
  public record Arrow(String line, String head, String words) {}

  static SchemaDiagram of(List<SampleTable> tables) {
    SchemaDiagram flat = of(tables, 4);
    return flat.width() <= WIDEST ? flat : of(tables, 3);
  }

  private static SchemaDiagram of(List<SampleTable> tables, int columns) {
    List<DiagramBox> boxes = place(DiagramColumns.of(tables, columns));
    int width = boxes.stream().mapToInt(box -> box.x() + box.width()).max().orElse(0);
    int height = boxes.stream().mapToInt(box -> box.y() + box.height()).max().orElse(0);
    List<Arrow> arrows = new ArrayList<>();
    for (DiagramBox child : boxes) {
      for (SampleTable.Reference key : child.table().references()) {
        for (DiagramBox parent : boxes) {
          if (parent.table().name().equalsIgnoreCase(key.parent())) {
            arrows.add(arrow(child, key, parent));
            if (parent.x() == child.x()) {
              width = Math.max(width, child.x() + child.width() + LOOP);
            }
          }
        }
      }
    }
    return new SchemaDiagram(width + MARGIN, height + MARGIN, boxes, arrows);
  }

  private static List<DiagramBox> place(List<List<SampleTable>> columns) {
    List<DiagramBox> boxes = new ArrayList<>();
    int x = MARGIN;
    for (List<SampleTable> column : columns) {
      int width = column.stream().mapToInt(DiagramBox::widthFor).max().orElseThrow();
      int y = MARGIN;
      for (SampleTable table : column) {
        DiagramBox box = new DiagramBox(table, x, y, width);
        boxes.add(box);
        y += box.height() + ROW_GAP;
      }
      x += width + COLUMN_GAP;
    }
    return boxes;
  }

  /** Within one column, an arrow loops out to the right. */
  private static Arrow arrow(DiagramBox child, SampleTable.Reference key, DiagramBox parent) {
    int outOfChild = parent.x() < child.x() ? -1 : 1;
    int outOfParent = child.x() < parent.x() ? -1 : 1;
    int fromX = child.x() + (outOfChild > 0 ? child.width() : 0);
    int fromY = child.levelOf(key.columns().get(0));
    int toX = parent.x() + (outOfParent > 0 ? parent.width() : 0);
    int toY = parent.levelOf(key.parentColumns().get(0));
    int neck = toX + outOfParent * HEAD;
    int bend = fromX + outOfChild * (parent.x() == child.x() ? LOOP : (COLUMN_GAP - HEAD) / 2);
    return new Arrow(
        String.format(
            Locale.ROOT,
            "M%d %dC%d %d %d %d %d %d",
            fromX,
            fromY,
            bend,
            fromY,
            bend,
            toY,
            neck,
            toY),
        String.format(Locale.ROOT, "M%d %dL%d %dv8z", toX, toY, neck, toY - 4),
        "%s (%s) refers to %s (%s)"
            .formatted(
                child.table().name(),
                String.join(", ", key.columns()),
                key.parent(),
                String.join(", ", key.parentColumns())));
  }
}
