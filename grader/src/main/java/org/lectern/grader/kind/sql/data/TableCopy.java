package org.lectern.grader.kind.sql.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TriggerDefinition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TriggerMoment;
import org.lectern.grader.runtime.database.syntax.Write;

/**
 * A table that triggers keep as a copy of some columns of another, such as one for full-text
 * search. Its rows are never generated, since no real database could have others.
 *
 * @param sources for each column of the copy, the column of the original
 */
public record TableCopy(TableShape original, TableShape copy, List<ColumnShape> sources) {
  /** The copies that an INSERT trigger fills, and that UPDATE and DELETE triggers follow up. */
  static List<TableCopy> findAll(Schema schema) {
    Dataset sample = schema.sample();
    List<TableCopy> copies = new ArrayList<>();
    for (TableShape original : schema.tables()) {
      List<TriggerDefinition> triggers = schema.catalog().triggers(original.definition());
      for (TriggerDefinition trigger : triggers) {
        List<Write.Insert> inserts = trigger.body().find(Write.Insert.class);
        if (trigger.moment().event() == TriggerMoment.Event.INSERT
            && inserts.size() == 1
            && trigger.body().find(ProgramStatement.If.class).isEmpty()) {
          Stream.ofNullable(madeBy(inserts.get(0), original, schema))
              .filter(found -> sample.rows(found.copy).size() == sample.rows(original).size())
              .filter(found -> found.isKeptBy(triggers, Write.Update.class))
              .filter(found -> found.isKeptBy(triggers, Write.Delete.class))
              .forEach(copies::add);
        }
      }
    }
    return copies;
  }

  private static @Nullable TableCopy madeBy(
      Write.Insert insert, TableShape original, Schema schema) {
    TableShape copy = schema.table(insert.table().name());
    if (copy == null || insert.rows().size() != 1 || !schema.referencesTo(copy).isEmpty()) {
      return null;
    }
    List<String> names =
        insert.columns().isEmpty()
            ? copy.definition().columnNames()
            : insert.columns().stream().map(Expression.ColumnName::name).toList();
    List<Expression> values = insert.rows().get(0);
    List<ColumnShape> sources = new ArrayList<>();
    for (ColumnShape column : copy.columns()) {
      for (int i = 0; i < Math.min(names.size(), values.size()); i++) {
        if (names.get(i).equalsIgnoreCase(column.name())
            && values.get(i) instanceof Expression.TriggerColumn value) {
          Optional.ofNullable(original.column(value.name())).ifPresent(sources::add);
        }
      }
    }
    return sources.size() == copy.columns().size() ? new TableCopy(original, copy, sources) : null;
  }

  private boolean isKeptBy(List<TriggerDefinition> triggers, Class<? extends Write> kind) {
    return triggers.stream()
        .flatMap(trigger -> trigger.body().find(kind).stream())
        .flatMap(write -> write.find(TableName.class).stream())
        .anyMatch(name -> name.name().equalsIgnoreCase(copy.name()));
  }

  List<DatasetValue[]> rowsFor(List<DatasetValue[]> originals) {
    List<DatasetValue[]> rows = new ArrayList<>();
    for (DatasetValue[] from : originals) {
      DatasetValue[] row = copy.blankRow();
      for (ColumnShape column : copy.columns()) {
        ColumnShape source = sources.get(column.index());
        DatasetValue value = from[source.index()];
        DatasetValue stored = source.type().equals(column.type()) ? value : column.convert(value);
        row[column.index()] = stored == null ? value : stored;
      }
      rows.add(row);
    }
    return rows;
  }
}
