package org.lectern.grader.runtime.database.derby.sandbox;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ParameterMetaData;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Span;

/**
 * An INSERT whose values are all plain literals. Derby compiles every row of a VALUES list, which
 * is many times slower than to send the rows as parameters.
 */
public final class LiteralInsert {
  private final List<DerbyToken> tokens;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();
  private String head = "";
  private int at;

  private LiteralInsert(List<DerbyToken> tokens) {
    this.tokens = tokens;
  }

  public static Optional<LiteralInsert> of(Span statement) {
    LiteralInsert insert = new LiteralInsert(DerbyTokens.of(statement));
    try {
      return insert.read(statement) ? Optional.of(insert) : Optional.empty();
    } catch (IllegalArgumentException malformedLiteral) {
      return Optional.empty();
    }
  }

  public int rowCount() {
    return rows.size();
  }

  /**
   * Inserts all the rows or none, on a connection that has autocommit on. If it is false, run the
   * statement as it was written, so that Derby decides.
   */
  public boolean tryOn(Connection connection) throws SQLException {
    connection.setAutoCommit(false);
    String marks = ", ?".repeat(rows.get(0).size()).substring(2);
    try (PreparedStatement insert = connection.prepareStatement(head + " (" + marks + ")")) {
      ParameterMetaData columns = insert.getParameterMetaData();
      for (List<@Nullable Object> row : rows) {
        for (int i = 0; i < row.size(); i++) {
          Object value = row.get(i);
          int type = columns.getParameterType(i + 1);
          if (value == null) {
            insert.setNull(i + 1, type);
          } else if (kindFor(type).isInstance(value)) {
            insert.setObject(i + 1, value);
          } else {
            throw new SQLException("A parameter is converted where a literal is refused");
          }
        }
        insert.executeUpdate();
      }
      connection.commit();
      return true;
    } catch (SQLException failure) {
      connection.rollback();
      if (DerbyErrors.isStop(failure)) {
        throw failure;
      }
      return false;
    } finally {
      connection.setAutoCommit(true);
    }
  }

  private static Class<?> kindFor(int type) {
    return switch (type) {
      case Types.BOOLEAN -> Boolean.class;
      case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> byte[].class;
      case Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.CLOB -> String.class;
      case Types.DATE, Types.TIME, Types.TIMESTAMP -> String.class;
      default -> BigDecimal.class;
    };
  }

  private boolean read(Span statement) {
    if (!take("INSERT") || !take("INTO")) {
      return false;
    }
    while (!take("VALUES")) {
      if (at == tokens.size() || tokens.get(at++).is("SELECT")) {
        return false;
      }
    }
    head = statement.source().substring(statement.start(), tokens.get(at - 1).span().end());
    do {
      List<@Nullable Object> row = new ArrayList<>();
      for (String before = "("; take(before); before = ",") {
        if (!readValue(row)) {
          return false;
        }
      }
      rows.add(row);
      if (!take(")") || row.isEmpty() || row.size() != rows.get(0).size()) {
        return false;
      }
    } while (take(","));
    return at == tokens.size();
  }

  private boolean readValue(List<@Nullable Object> row) {
    if (take("NULL")) {
      return row.add(null);
    } else if (take("TRUE") || take("FALSE")) {
      return row.add(tokens.get(at - 1).is("TRUE"));
    } else if (take("CAST")) {
      return take("(") && take("X") && readBytes(row) && take("AS") && take("BLOB") && take(")");
    } else if (take("X")) {
      return readBytes(row);
    }
    String text = text();
    if (text != null) {
      return row.add(text);
    }
    // A sign and an exponent are tokens of their own.
    int start = at;
    while (at < tokens.size() && !tokens.get(at).is(",") && !tokens.get(at).is(")")) {
      at++;
    }
    if (at == start) {
      return false;
    }
    Span first = tokens.get(start).span();
    String number = first.source().substring(first.start(), tokens.get(at - 1).span().end());
    return number.matches("-?\\d{1,31}(\\.\\d{0,31})?([eE]-?\\d{1,3})?")
        && row.add(new BigDecimal(number));
  }

  private boolean readBytes(List<@Nullable Object> row) {
    String digits = text();
    return digits != null && row.add(HexFormat.of().parseHex(digits));
  }

  /** A text that is not the last token has its closing quote. */
  private @Nullable String text() {
    if (at + 1 >= tokens.size() || tokens.get(at).kind() != DerbyToken.Kind.TEXT) {
      return null;
    }
    String quoted = tokens.get(at++).text();
    return quoted.substring(1, quoted.length() - 1).replace("''", "'");
  }

  private boolean take(String word) {
    boolean there = at < tokens.size() && tokens.get(at).is(word);
    at += there ? 1 : 0;
    return there;
  }
}
