package org.lectern.grader.runtime.database.value;

import java.util.List;

/** The one type that holds the branches of a CASE, or the columns of a UNION. */
public final class CommonType {
  private CommonType() {}

  public static Type of(List<Type> types) {
    return types.stream().reduce(Type.NULL, CommonType::of);
  }

  public static Type of(Type a, Type b) {
    if (a.base() == DataType.NULL || b.base() == DataType.NULL || a.equals(b)) {
      Type only = a.base() == DataType.NULL ? b : a;
      return only.hasMembers() || only.base() == DataType.DATE_TEXT
          ? Type.varchar(only.length()).withCollation(only.collation())
          : only.withoutZerofill();
    }
    if (a.isNumber() && b.isNumber()) {
      return ofNumbers(a, b);
    }
    if (a.isTemporal() && b.isTemporal()) {
      int scale = Math.max(a.scale(), b.scale());
      return a.base() == DataType.TIME && b.base() == DataType.TIME
          ? Type.time(scale)
          : Type.dateTime(scale);
    }
    int width = Math.max(a.width(), b.width());
    if (a.family() == TypeFamily.BYTES || b.family() == TypeFamily.BYTES) {
      return Type.of(DataType.VARBINARY, width, Type.FLOATING);
    }
    return Type.varchar(width).withCollation(a.collation().with(b.collation()));
  }

  private static Type ofNumbers(Type a, Type b) {
    int scale = Math.max(a.scale(), b.scale());
    int length = Math.max(a.length(), b.length());
    if (!a.isExact() || !b.isExact()) {
      return Type.of(
          fitsFloat(a) && fitsFloat(b) ? DataType.FLOAT : DataType.DOUBLE, length, scale);
    }
    if (a.family() == TypeFamily.INTEGER && b.family() == TypeFamily.INTEGER) {
      if (a.unsigned() == b.unsigned()) {
        DataType wider = a.wholeDigits() >= b.wholeDigits() ? a.base() : b.base();
        boolean plain = wider.compareTo(DataType.BIGINT) <= 0;
        return Type.of(plain ? wider : DataType.BIGINT, length, 0).withUnsigned(a.unsigned());
      }
      if ((a.unsigned() ? a : b).base() != DataType.BIGINT) {
        return Type.BIGINT;
      }
    }
    return Type.decimal(Math.max(a.wholeDigits(), b.wholeDigits()) + scale, scale);
  }

  private static boolean fitsFloat(Type type) {
    return type.base() == DataType.FLOAT || type.base().compareTo(DataType.MEDIUMINT) <= 0;
  }
}
