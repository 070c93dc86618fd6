package org.lectern.web.store.classes;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.ItemColumns;

/** Copies a class for another term: all that defines its assignments, and none of its people. */
public record ClassCopies(StoreSql sql) {
  /**
   * A table of settings. Its rows are copied whole, but an {@code id} is new, and a column that
   * ends in {@code _at} moves to the new term.
   *
   * @param parent the column that leads to the class, which is an id of {@code parentTable}
   * @param cleared the columns that get their default in the copy
   */
  record SettingsTable(String name, String parent, String parentTable, Set<String> cleared) {
    static SettingsTable ofAssignment(String name, String... cleared) {
      return new SettingsTable(name, "assignment_id", "assignments", Set.of(cleared));
    }
  }

  /** Each comes after its parent. A test compares these two lists with the schema. */
  static final List<SettingsTable> TABLES =
      List.of(
          new SettingsTable(
              "assignments",
              "class_id",
              "classes",
              Set.of("exam_released_at", "exam_extra_minutes")),
          SettingsTable.ofAssignment("tasks"),
          SettingsTable.ofAssignment("rubrics"));

  /** What happened in the old term. Tables that name a learner or an answer need no line here. */
  static final Set<String> LEFT_BEHIND =
      Set.of("lti_contexts", "lti_columns", "regrades", "regrade_items", "mark_releases");

  /**
   * Makes the copy, whose only member is the instructor.
   *
   * @param days how many days later its dates are, at the same local times
   * @param fingerprints each task's present fingerprint, since the copy has no older answers
   */
  public Classroom copy(
      Classroom room,
      String name,
      long instructor,
      long days,
      Function<Item, String> fingerprints) {
    return sql.inTransaction(
        () -> {
          Classroom copy = new Classes(sql).add(name, room.zone(), instructor);
          Map<String, Map<Long, Long>> newIds = new HashMap<>();
          newIds.put("classes", Map.of(room.id(), copy.id()));
          for (SettingsTable table : TABLES) {
            Map<Long, Long> parents = newIds.getOrDefault(table.parentTable(), Map.of());
            newIds.put(table.name(), copyRows(table, parents, room.zone(), days));
          }
          for (Assignment assignment : new Assignments(sql).of(copy)) {
            for (AssignedTask task : assignment.tasks()) {
              sql.update(
                  "UPDATE tasks SET fingerprint = ? WHERE assignment_id = ? AND "
                      + ItemColumns.MATCH,
                  ItemColumns.append(
                      task.item(), fingerprints.apply(task.item()), assignment.id()));
            }
          }
          return copy;
        });
  }

  /** Returns the new id of each row that has an id. */
  private Map<Long, Long> copyRows(
      SettingsTable table, Map<Long, Long> parents, ZoneId zone, long days) {
    Map<Long, Long> newIds = new HashMap<>();
    String select = "SELECT * FROM %s WHERE %s = ?".formatted(table.name(), table.parent());
    parents.forEach(
        (oldParent, newParent) -> {
          List<Map<String, Object>> rows =
              new ArrayList<>(sql.list(ClassCopies::cells, select, oldParent));
          // Ids settle the order of assignments that have the same deadline.
          rows.sort(Comparator.comparing(row -> (Long) row.getOrDefault("id", 0L)));
          for (Map<String, Object> row : rows) {
            row.keySet().removeAll(table.cleared());
            row.put(table.parent(), newParent);
            row.computeIfPresent(
                "id",
                (column, id) -> newIds.computeIfAbsent((Long) id, old -> sql.nextId(table.name())));
            row.replaceAll(
                (column, value) ->
                    column.endsWith("_at") ? shifted(column, (Long) value, zone, days) : value);
            sql.update(
                "INSERT INTO %s (%s) VALUES (%s)"
                    .formatted(
                        table.name(),
                        String.join(", ", row.keySet()),
                        String.join(", ", Collections.nCopies(row.size(), "?"))),
                row.values().toArray());
          }
        });
    return newIds;
  }

  /** Of a time that occurs twice, takes the one that is better for the learner. */
  private static long shifted(String column, long millis, ZoneId zone, long days) {
    ZonedDateTime time = Instant.ofEpochMilli(millis).atZone(zone).plusDays(days);
    return (column.equals("opens_at")
            ? time.withEarlierOffsetAtOverlap()
            : time.withLaterOffsetAtOverlap())
        .toInstant()
        .toEpochMilli();
  }

  /** The row's values that are not null, by column. */
  private static Map<String, Object> cells(ResultSet row) throws SQLException {
    Map<String, Object> cells = new LinkedHashMap<>();
    ResultSetMetaData columns = row.getMetaData();
    for (int i = 1; i <= columns.getColumnCount(); i++) {
      Object value = columns.getColumnType(i) == Types.CLOB ? row.getString(i) : row.getObject(i);
      if (value != null) {
        cells.put(columns.getColumnLabel(i).toLowerCase(Locale.ROOT), value);
      }
    }
    return cells;
  }
}
