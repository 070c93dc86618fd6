package org.lectern.grader.runtime.database.mysql.parse;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TypeName;
import org.lectern.grader.text.Spelling;

/** Parses the types of columns and casts. */
final class TypeParser {
  private static final Set<String> SIZED =
      Keywords.words(
          """
          TINYINT SMALLINT MEDIUMINT INT BIGINT DECIMAL FLOAT DOUBLE BIT CHAR VARCHAR BINARY
          VARBINARY TEXT BLOB TIME DATETIME TIMESTAMP YEAR""");
  private static final Set<String> UNSIZED =
      Keywords.words(
          """
          TINYTEXT MEDIUMTEXT LONGTEXT TINYBLOB MEDIUMBLOB LONGBLOB DATE JSON ENUM SET GEOMETRY POINT
          LINESTRING POLYGON MULTIPOINT MULTILINESTRING MULTIPOLYGON GEOMETRYCOLLECTION""");
  private static final Set<String> UNSUPPORTED = Keywords.words("UUID INET4 INET6");
  private static final Set<String> CAST_TARGETS =
      Keywords.words(
          "BINARY CHAR NCHAR VARCHAR DATE DATETIME TIME DECIMAL DEC DOUBLE FLOAT REAL YEAR JSON");

  private final TokenCursor in;
  private final int start;

  TypeParser(TokenCursor in) {
    this.in = in;
    this.start = in.start();
  }

  static TypeName plain(Span span, String name, @Nullable String charset) {
    return new TypeName(span, name, -1, -1, false, false, List.of(), charset, null);
  }

  TypeName castType() {
    boolean unsigned = in.at("UNSIGNED");
    if (in.takeAny("SIGNED", "UNSIGNED") | in.takeAny("INT", "INTEGER")) {
      return plain(in.from(start), unsigned ? "UNSIGNED" : "SIGNED", null);
    } else if (!CAST_TARGETS.contains(in.peek().key())) {
      throw in.expected(
          "a type to cast to: SIGNED, UNSIGNED, DECIMAL, DOUBLE, CHAR, DATE, TIME or DATETIME");
    }
    return columnType();
  }

  TypeName columnType() {
    if (in.takeAny("BOOL", "BOOLEAN")) {
      return new TypeName(in.from(start), "TINYINT", 1, -1, false, false, List.of(), null, null);
    }
    String name = name();
    boolean fractional = name.equals("DECIMAL") || name.equals("FLOAT") || name.equals("DOUBLE");
    int length = -1;
    int scale = -1;
    List<String> members =
        name.equals("ENUM") || name.equals("SET") ? in.bracketed(in::string) : List.of();
    if (SIZED.contains(name) && in.take("(")) {
      length = in.smallNumber();
      scale = fractional && in.take(",") ? in.smallNumber() : -1;
      in.expect(")");
    } else if (name.startsWith("VAR")) {
      throw SyntaxAdvice.syntax(in.from(start), name + " needs a length, as in " + name + "(100).");
    }
    if (fractional || name.endsWith("INT")) {
      Set<String> signs = new HashSet<>();
      while (in.takeAny("SIGNED", "UNSIGNED", "ZEROFILL")) {
        signs.add(in.peek(-1).key());
      }
      boolean zerofill = signs.contains("ZEROFILL");
      return new TypeName(
          in.from(start),
          name,
          length,
          scale,
          zerofill || signs.contains("UNSIGNED"),
          zerofill,
          members,
          null,
          null);
    }
    return withCharset(name, length, members);
  }

  private TypeName withCharset(String name, int length, List<String> members) {
    String charset = null;
    String collation = null;
    while (name.endsWith("CHAR") || name.endsWith("TEXT") || !members.isEmpty()) {
      if (in.take("CHARACTER", "SET") || in.take("CHAR", "SET") || in.take("CHARSET")) {
        charset = in.word("a character set").toLowerCase(Locale.ROOT);
      } else if (in.take("COLLATE")) {
        collation = in.word("a collation").toLowerCase(Locale.ROOT);
      } else if (in.takeAny("ASCII", "UNICODE", "BYTE")) {
        charset = in.peek(-1).is("ASCII") ? "latin1" : in.peek(-1).is("BYTE") ? "binary" : "ucs2";
      } else if (in.take("BINARY")) {
        collation = "utf8mb4_bin";
      } else {
        break;
      }
    }
    return new TypeName(
        in.from(start), name, length, -1, false, false, members, charset, collation);
  }

  private String name() {
    in.take("NATIONAL");
    if (in.take("CHARACTER", "VARYING")
        || in.take("CHAR", "VARYING")
        || in.take("NCHAR", "VARYING")
        || in.take("NCHAR", "VARCHAR")) {
      return "VARCHAR";
    } else if (in.take("LONG", "VARCHAR") || in.take("LONG", "VARBINARY")) {
      return in.peek(-1).is("VARCHAR") ? "MEDIUMTEXT" : "MEDIUMBLOB";
    } else if (in.take("DOUBLE", "PRECISION")) {
      return "DOUBLE";
    }
    String name = synonym(in.peek().key());
    if (UNSUPPORTED.contains(name)) {
      throw in.unsupported("the type " + name);
    } else if (SIZED.contains(name) || UNSIZED.contains(name)) {
      in.next();
      return name;
    } else if (!in.peek().isName()) {
      throw in.expected("a type such as INT or VARCHAR(100)");
    }
    Set<String> known = new TreeSet<>(SIZED);
    known.addAll(UNSIZED);
    known.add("INTEGER");
    known.add("BOOLEAN");
    String typed = in.peek().text();
    throw SyntaxAdvice.refuse(
        4161,
        in.here(),
        "MySQL has no type called " + typed + "." + Spelling.suggestion(typed, known));
  }

  private static String synonym(String word) {
    return switch (word) {
      case "INT1" -> "TINYINT";
      case "INT2" -> "SMALLINT";
      case "INT3", "MIDDLEINT" -> "MEDIUMINT";
      case "INTEGER", "INT4" -> "INT";
      case "INT8" -> "BIGINT";
      case "DEC", "NUMERIC", "FIXED" -> "DECIMAL";
      case "FLOAT4" -> "FLOAT";
      case "REAL", "FLOAT8" -> "DOUBLE";
      case "CHARACTER", "NCHAR" -> "CHAR";
      case "NVARCHAR", "VARCHARACTER" -> "VARCHAR";
      case "LONG" -> "MEDIUMTEXT";
      case "GEOMCOLLECTION" -> "GEOMETRYCOLLECTION";
      default -> word;
    };
  }
}
