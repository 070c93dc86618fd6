package org.lectern.grader.runtime.database.derby.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.derby.iapi.sql.conn.LanguageConnectionContext;
import org.apache.derby.iapi.sql.dictionary.BulkInsertCounter;
import org.apache.derby.iapi.sql.dictionary.ConglomerateDescriptor;
import org.apache.derby.iapi.sql.dictionary.DataDictionary;
import org.apache.derby.iapi.sql.dictionary.TableDescriptor;
import org.apache.derby.iapi.store.access.ConglomerateController;
import org.apache.derby.iapi.store.access.ScanController;
import org.apache.derby.iapi.store.access.TransactionController;
import org.apache.derby.iapi.types.DataTypeDescriptor;
import org.apache.derby.iapi.types.DataValueDescriptor;
import org.apache.derby.iapi.types.NumberDataValue;
import org.apache.derby.iapi.types.RowLocation;
import org.apache.derby.shared.common.error.StandardException;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Type;

/**
 * Reads and fills a real table through Derby's store, beneath SQL. So no trigger fires, no key is
 * checked, an identity column takes any value, and no statement has to be compiled.
 */
final class StoredTable {
  private static final int WRITE = TransactionController.OPENMODE_FORUPDATE;
  private static final int LOCK = TransactionController.MODE_TABLE;
  private static final int ISOLATION = TransactionController.ISOLATION_SERIALIZABLE;

  private final TableDefinition definition;
  private final DataDictionary dictionary;
  private final TransactionController transaction;
  private final TableDescriptor table;

  StoredTable(LanguageConnectionContext context, TableDefinition definition)
      throws StandardException {
    this.definition = definition;
    dictionary = context.getDataDictionary();
    transaction = context.getTransactionExecute();
    table =
        dictionary.getTableDescriptor(
            definition.name(),
            dictionary.getSchemaDescriptor(definition.database(), transaction, true),
            transaction);
  }

  /** The rows, in the order in which they are stored. */
  List<@Nullable Object[]> rows() throws StandardException {
    List<@Nullable Object[]> rows = new ArrayList<>();
    ScanController scan =
        transaction.openScan(
            table.getHeapConglomerateId(),
            false,
            0,
            TransactionController.MODE_RECORD,
            TransactionController.ISOLATION_READ_UNCOMMITTED,
            null,
            null,
            0,
            null,
            null,
            0);
    try {
      for (DataValueDescriptor[] row = blankRow(); scan.fetchNext(row); row = blankRow()) {
        @Nullable Object[] values = new Object[row.length];
        for (int i = 0; i < row.length; i++) {
          Type type = definition.columns().get(i).type();
          values[i] = row[i].isNull() ? null : DerbyTypes.fromJdbc(read(row[i], type), type);
        }
        rows.add(values);
      }
    } finally {
      scan.close();
    }
    return rows;
  }

  private static Object read(DataValueDescriptor value, Type type) throws StandardException {
    return switch (type.family()) {
      case TEXT -> value.getString();
      case BYTES -> value.getBytes();
      default -> value.getObject();
    };
  }

  void clear() throws StandardException {
    for (ConglomerateDescriptor file : files()) {
      ScanController scan =
          transaction.openScan(
              file.getConglomerateNumber(),
              false,
              WRITE,
              LOCK,
              ISOLATION,
              null,
              null,
              0,
              null,
              null,
              0);
      while (scan.next()) {
        scan.delete();
      }
      scan.close();
    }
  }

  void add(List<@Nullable Object[]> rows) throws StandardException {
    List<DataValueDescriptor[]> stored = new ArrayList<>();
    List<RowLocation> places = new ArrayList<>();
    ConglomerateController heap = open(table.getHeapConglomerateId());
    for (@Nullable Object[] values : rows) {
      DataValueDescriptor[] row = convert(values);
      RowLocation place = heap.newRowLocationTemplate();
      heap.insertAndFetchLocation(row, place);
      stored.add(row);
      places.add(place);
    }
    heap.close();
    for (ConglomerateDescriptor file : files()) {
      if (file.isIndex()) {
        int[] positions = file.getIndexDescriptor().baseColumnPositions();
        ConglomerateController index = open(file.getConglomerateNumber());
        for (int i = 0; i < stored.size(); i++) {
          DataValueDescriptor[] row = stored.get(i);
          Stream<DataValueDescriptor> key = Arrays.stream(positions).mapToObj(at -> row[at - 1]);
          index.insert(
              Stream.concat(key, Stream.of(places.get(i))).toArray(DataValueDescriptor[]::new));
        }
        index.close();
      }
    }
  }

  /**
   * Commits, and sets the identity column's next number. ALTER TABLE would discard all compiled
   * statements.
   */
  void restartWith(long next) throws StandardException {
    String sequence = TableDescriptor.makeSequenceName(table.getUUID());
    String id =
        dictionary
            .getSequenceDescriptor(dictionary.getSystemSchemaDescriptor(), sequence)
            .getUUID()
            .toString();
    // Derby writes the counter in a transaction of its own, and gives up silently if the lookup
    // above still locks its row.
    transaction.commit();
    dictionary.flushBulkInsertCounter(
        id,
        new BulkInsertCounter() {
          @Override
          public void getCurrentValueAndAdvance(NumberDataValue result) {
            throw new UnsupportedOperationException();
          }

          @Override
          public Long peekAtCurrentValue() {
            return next;
          }
        });
  }

  private DataValueDescriptor[] convert(@Nullable Object[] values) throws StandardException {
    DataValueDescriptor[] row = blankRow();
    for (int i = 0; i < row.length; i++) {
      Object value = values[i];
      if (value instanceof byte[] bytes) {
        row[i].setValue(bytes);
      } else if (value instanceof DateTime moment) {
        row[i].setValue(
            definition.columns().get(i).type().base() == DataType.DATE
                ? moment.dateText()
                : moment.text(6));
      } else if (value != null) {
        row[i].setValue(value.toString());
      }
      row[i] = value == null ? row[i] : type(i).normalize(row[i], type(i).getNull());
    }
    return row;
  }

  private DataValueDescriptor[] blankRow() throws StandardException {
    DataValueDescriptor[] row = new DataValueDescriptor[table.getNumberOfColumns()];
    for (int i = 0; i < row.length; i++) {
      row[i] = type(i).getNull();
    }
    return row;
  }

  private DataTypeDescriptor type(int column) {
    return table.getColumnDescriptor(column + 1).getType();
  }

  /** The rows' file and each index's. Keys on the same columns share one. */
  private Collection<ConglomerateDescriptor> files() {
    Map<Long, ConglomerateDescriptor> files = new TreeMap<>();
    for (ConglomerateDescriptor file : table.getConglomerateDescriptors()) {
      files.put(file.getConglomerateNumber(), file);
    }
    return files.values();
  }

  private ConglomerateController open(long file) throws StandardException {
    return transaction.openConglomerate(file, false, WRITE, LOCK, ISOLATION);
  }
}
