package org.lectern.web.store.work;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes and reads the three columns that identify an {@link Item}. */
public final class ItemColumns {
  public static final String NAMES = "course_key, item_type, item_id";
  public static final String MATCH = "course_key = ? AND item_type = ? AND item_id = ?";

  private ItemColumns() {}

  /** The values for a statement whose last three parameters are the item's columns. */
  public static Object[] append(Item item, @Nullable Object... first) {
    return Stream.concat(
            Arrays.stream(first), Stream.of(item.course(), item.type().name(), item.id()))
        .toArray();
  }

  public static Item read(ResultSet row) throws SQLException {
    return new Item(
        row.getString("course_key"),
        Item.Type.valueOf(row.getString("item_type")),
        row.getString("item_id"));
  }
}
