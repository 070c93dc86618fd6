package org.lectern.grader.runtime.database.mysql.function;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.TypeName;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** Converts a declared type to a {@link Type}, and refuses the sizes that MySQL refuses. */
public final class DeclaredType {
  private DeclaredType() {}

  /** The type of a column, whose texts take the inherited collation unless they name their own. */
  public static Type of(TypeName name, Collation inherited, String column, ServerVariant variant) {
    if (name.name().equals("JSON")) {
      return variant.has(ServerDifference.JSON_TYPE) ? Type.JSON : Type.JSON_TEXT;
    }
    DataType base = DataType.valueOf(name.name());
    if (base.family() == TypeFamily.TEXT
        && name.members().isEmpty()
        && collation(name.charset(), name.collation(), inherited, variant)
            .name()
            .equals("binary")) {
      return string(
          DataType.valueOf(name.name().replace("CHAR", "BINARY").replace("TEXT", "BLOB")),
          name,
          column);
    }
    boolean unsigned =
        name.unsigned() || name.zerofill() || base == DataType.YEAR || base == DataType.BIT;
    Type sized =
        switch (base.family()) {
          case NULL, INTEGER -> integer(base, name.length(), unsigned, column);
          case DECIMAL, DOUBLE -> fraction(base, name.length(), name.scale(), column);
          case TEXT, BYTES -> string(base, name, column);
          case DATE_TIME, TIME -> temporal(base, Math.max(0, name.length()), column);
        };
    Collation collation =
        base.family() == TypeFamily.TEXT
            ? collation(name.charset(), name.collation(), inherited, variant)
            : Collation.DEFAULT;
    List<String> members = name.members().stream().map(Collation::withoutTrailingSpaces).toList();
    if (members.stream().map(collation::key).distinct().count() < members.size()) {
      throw SqlError.invalid(
          1291, "The " + base + " of column '" + column + "' lists a value twice.");
    }
    if (base == DataType.DECIMAL && variant.has(ServerDifference.NO_ADDED_DECIMALS)) {
      atMost(30, sized.scale(), 1425, column);
    }
    if (base == DataType.VARCHAR) {
      atMost(65_532 / collation.bytesPerCharacter(), sized.length(), 1074, column);
    }
    return new Type(
        sized.base(), sized.length(), sized.scale(), unsigned, name.zerofill(), members, collation);
  }

  /** The collation that CHARACTER SET and COLLATE choose, either of which may be left out. */
  public static Collation collation(
      @Nullable String charset,
      @Nullable String collation,
      Collation inherited,
      ServerVariant variant) {
    return variant.adopt(
        chosen(charset, collation, inherited), charset != null && collation == null);
  }

  private static Collation chosen(
      @Nullable String charset, @Nullable String collation, Collation inherited) {
    Collation ofCharset = charset == null ? inherited : Collation.ofCharset(charset);
    if (collation == null) {
      return ofCharset;
    }
    if (collation.equalsIgnoreCase(Collation.BIN.name()) && !ofCharset.name().equals("binary")) {
      return Collation.named(ofCharset.charset() + "_bin", false);
    }
    Collation named = Collation.named(collation, false);
    if (charset != null && !named.charset().equals(ofCharset.charset())) {
      throw SqlError.invalid(1253, "The collation " + collation + " is not for " + charset + ".");
    }
    return named;
  }

  private static Type integer(DataType base, int width, boolean unsigned, String column) {
    atMost(base == DataType.BIT ? 64 : 255, width, 1439, column);
    int usual =
        switch (base) {
          case TINYINT -> unsigned ? 3 : 4;
          case SMALLINT -> unsigned ? 5 : 6;
          case MEDIUMINT -> unsigned ? 8 : 9;
          case INT -> unsigned ? 10 : 11;
          case YEAR -> 4;
          case BIT -> 1;
          default -> 20;
        };
    return Type.of(base, width > 0 && base != DataType.YEAR ? width : usual, 0);
  }

  private static Type fraction(DataType base, int precision, int scale, String column) {
    boolean exact = base == DataType.DECIMAL;
    if (!exact && scale < 0) {
      atMost(53, precision, 1063, column);
      return base == DataType.DOUBLE || precision > 24
          ? Type.DOUBLE
          : Type.of(base, 12, Type.FLOATING);
    }
    atMost(exact ? 38 : 30, scale, 1425, column);
    if (scale > Math.max(precision, 0)) {
      throw SqlError.invalid(
          1427,
          "In %s(M, D), M counts all digits, so it cannot be less than D ('%s')."
              .formatted(base, column));
    }
    atMost(exact ? 65 : 255, precision, exact ? 1426 : 1439, column);
    return Type.of(base, precision <= 0 ? 10 : precision, Math.max(scale, 0));
  }

  private static Type string(DataType base, TypeName name, String column) {
    if (base == DataType.ENUM || base == DataType.SET) {
      if (base == DataType.SET) {
        atMost(64, name.members().size(), 1097, column);
        if (name.members().stream().anyMatch(member -> member.contains(","))) {
          throw SqlError.invalid(1367, "A member of a SET cannot hold a comma.");
        }
      }
      IntStream lengths = name.members().stream().mapToInt(String::length);
      int length =
          base == DataType.ENUM ? lengths.max().orElse(0) : lengths.map(each -> each + 1).sum() - 1;
      return Type.of(base, length, Type.FLOATING);
    }
    if (base.capacity() > 0) {
      DataType sized = name.length() > 0 ? large(base.family(), name.length()) : base;
      return Type.of(sized, sized.capacity(), Type.FLOATING);
    }
    atMost(
        base == DataType.CHAR || base == DataType.BINARY ? 255 : 65_532,
        name.length(),
        1074,
        column);
    return Type.of(base, name.length() < 0 ? 1 : name.length(), Type.FLOATING);
  }

  /** The smallest TEXT or BLOB type that holds this many characters. */
  public static DataType large(TypeFamily family, long length) {
    long bytes = family == TypeFamily.TEXT ? length * 4 : length;
    return Arrays.stream(DataType.values())
        .filter(
            base ->
                base.family() == family && base.capacity() >= Math.min(bytes, Integer.MAX_VALUE))
        .findFirst()
        .orElseThrow();
  }

  private static Type temporal(DataType base, int scale, String column) {
    atMost(6, scale, 1426, column);
    Type like =
        base == DataType.DATE
            ? Type.DATE
            : base == DataType.TIME ? Type.time(scale) : Type.dateTime(scale);
    return Type.of(base, like.length(), like.scale());
  }

  private static void atMost(int most, int given, int number, String column) {
    if (given > most) {
      throw SqlError.invalid(
          number,
          "The size "
              + given
              + " is too large for '"
              + column
              + "'. The most is "
              + most
              + "."
              + (number == 1074 ? " Use TEXT or BLOB for more." : ""));
    }
  }
}
