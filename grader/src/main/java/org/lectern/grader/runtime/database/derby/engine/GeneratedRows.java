package org.lectern.grader.runtime.database.derby.engine;

import java.math.BigDecimal;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.ResultSet;
import java.sql.SQLWarning;
import java.sql.Timestamp;
import java.util.List;
import java.util.function.Function;
import org.apache.derby.iapi.types.HarmonySerialBlob;
import org.apache.derby.iapi.types.HarmonySerialClob;
import org.apache.derby.vti.VTICosting;
import org.apache.derby.vti.VTIEnvironment;
import org.apache.derby.vti.VTITemplate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;

/** The table function behind each view of a {@link ViewDatabase}. Derby calls it by reflection. */
public final class GeneratedRows extends VTITemplate implements VTICosting {
  /** By default Derby plans for 10,000 rows, and makes room for as many in each hash join. */
  private static final double USUAL_ROWS = 8;

  // Derby calls table functions statically. ViewDatabase's lock guards these.
  private static List<TableDefinition> tables = List.of();
  private static Function<TableDefinition, List<@Nullable Object[]>> shown = table -> List.of();

  private List<Column> columns = List.of();
  private List<@Nullable Object[]> rows = List.of();
  private int position = -1;
  private boolean wasNull;

  static void show(
      List<TableDefinition> all, Function<TableDefinition, List<@Nullable Object[]>> rowsOf) {
    tables = all;
    shown = rowsOf;
  }

  /** The rows of the table at this position in the catalog. */
  public static ResultSet of(int table) {
    GeneratedRows result = new GeneratedRows();
    result.columns = tables.get(table).columns();
    result.rows = shown.apply(tables.get(table));
    return result;
  }

  @Override
  public boolean next() {
    return ++position < rows.size();
  }

  @Override
  public @Nullable Object getObject(int column) {
    Object value = rows.get(position)[column - 1];
    wasNull = value == null;
    return DerbyTypes.toJdbc(value, columns.get(column - 1).type());
  }

  @Override
  public boolean wasNull() {
    return wasNull;
  }

  @Override
  public boolean getBoolean(int column) {
    return getObject(column) instanceof Boolean truth && truth;
  }

  @Override
  public short getShort(int column) {
    return (short) getLong(column);
  }

  @Override
  public int getInt(int column) {
    return (int) getLong(column);
  }

  @Override
  public long getLong(int column) {
    return getObject(column) instanceof Long number ? number : 0;
  }

  @Override
  public float getFloat(int column) {
    return (float) getDouble(column);
  }

  @Override
  public double getDouble(int column) {
    return getObject(column) instanceof Double number ? number : 0;
  }

  @Override
  public @Nullable BigDecimal getBigDecimal(int column) {
    return (BigDecimal) getObject(column);
  }

  @Override
  public @Nullable String getString(int column) {
    return (String) getObject(column);
  }

  @Override
  public byte @Nullable [] getBytes(int column) {
    return (byte[]) getObject(column);
  }

  @Override
  public java.sql.@Nullable Date getDate(int column) {
    return (java.sql.Date) getObject(column);
  }

  @Override
  public java.sql.@Nullable Time getTime(int column) {
    return (java.sql.Time) getObject(column);
  }

  @Override
  public @Nullable Timestamp getTimestamp(int column) {
    return (Timestamp) getObject(column);
  }

  @Override
  public @Nullable Clob getClob(int column) {
    return getObject(column) instanceof String text ? new HarmonySerialClob(text) : null;
  }

  @Override
  public @Nullable Blob getBlob(int column) {
    return getObject(column) instanceof byte[] bytes ? new HarmonySerialBlob(bytes) : null;
  }

  @Override
  public @Nullable SQLWarning getWarnings() {
    return null;
  }

  @Override
  public void close() {
    position = rows.size();
  }

  @Override
  public double getEstimatedRowCount(VTIEnvironment environment) {
    return USUAL_ROWS;
  }

  @Override
  public double getEstimatedCostPerInstantiation(VTIEnvironment environment) {
    return USUAL_ROWS;
  }

  @Override
  public boolean supportsMultipleInstantiations(VTIEnvironment environment) {
    return true;
  }
}
