package org.lectern.grader.runtime.database.derby;

import java.sql.ResultSet;
import java.sql.SQLWarning;
import org.apache.derby.vti.VTITemplate;
import org.jspecify.annotations.Nullable;

/** A Derby virtual table of (position, key) over an array of keys. A null key has no row. */
public final class KeyTable extends VTITemplate {
  private static final @Nullable String[] NONE = {};

  // Derby calls table functions statically. These are only touched inside Derby.run.
  private static @Nullable String[] left = NONE;
  private static @Nullable String[] right = NONE;
  private static int part;
  private static int parts = 1;

  private final @Nullable String[] keys;
  private int position = -1;

  private KeyTable(@Nullable String[] keys) {
    this.keys = keys;
  }

  /** Selects one of {@code partCount} parts of the keys. Equal keys are in the same part. */
  static void show(
      @Nullable String[] leftKeys, @Nullable String[] rightKeys, int shownPart, int partCount) {
    part = shownPart;
    parts = partCount;
    left = leftKeys;
    right = rightKeys;
  }

  static void clear() {
    show(NONE, NONE, 0, 1);
  }

  /** The table function {@code left_keys}. */
  public static ResultSet left() {
    return new KeyTable(left);
  }

  /** The table function {@code right_keys}. */
  public static ResultSet right() {
    return new KeyTable(right);
  }

  @Override
  public boolean next() {
    do {
      position++;
    } while (position < keys.length && !isShown(keys[position]));
    return position < keys.length;
  }

  private static boolean isShown(@Nullable String key) {
    return key != null && (parts == 1 || Math.floorMod(key.hashCode(), parts) == part);
  }

  @Override
  public int getInt(int column) {
    return position;
  }

  @Override
  public @Nullable String getString(int column) {
    return keys[position];
  }

  @Override
  public boolean wasNull() {
    return false;
  }

  @Override
  public @Nullable SQLWarning getWarnings() {
    return null;
  }

  @Override
  public void close() {
    position = keys.length;
  }
}
