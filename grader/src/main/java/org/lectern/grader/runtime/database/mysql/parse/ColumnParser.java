package org.lectern.grader.runtime.database.mysql.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableElement;
import org.lectern.grader.runtime.database.syntax.TableElement.ColumnDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyPart;
import org.lectern.grader.runtime.database.syntax.TypeName;

/** Parses one column's definition, whose attributes may come in any order. */
final class ColumnParser {
  private final TokenCursor in;
  private final int start;
  private final String name;
  private final List<TableElement> constraints = new ArrayList<>();
  private @Nullable Boolean nullable;
  private @Nullable Expression defaultValue;
  private @Nullable Expression generated;
  private @Nullable String comment;
  private @Nullable String collation;
  private boolean autoIncrement;
  private boolean onUpdateNow;
  private boolean stored;
  private boolean invisible;

  ColumnParser(TokenCursor in) {
    this.in = in;
    this.start = in.start();
    this.name = in.name("a column's name");
  }

  ColumnDefinition column() {
    TypeName type = in.at("SERIAL") ? serial() : new TypeParser(in).columnType();
    boolean more = true;
    while (more) {
      more = attribute() || constraint();
    }
    if (collation != null) {
      type =
          new TypeName(
              type.span(),
              type.name(),
              type.length(),
              type.scale(),
              type.unsigned(),
              type.zerofill(),
              type.members(),
              type.charset(),
              collation);
    }
    return new ColumnDefinition(
        in.from(start),
        name,
        type,
        nullable,
        defaultValue,
        autoIncrement,
        onUpdateNow,
        generated,
        stored,
        invisible,
        comment,
        constraints);
  }

  private TypeName serial() {
    Span span = in.span(in.next());
    nullable = false;
    autoIncrement = true;
    addKey(span, KeyKind.UNIQUE);
    return new TypeName(span, "BIGINT", -1, -1, true, false, List.of(), null, null);
  }

  private boolean attribute() {
    if (in.take("COMPRESSED") || in.take("NOT", "SECONDARY")) {
      return true;
    } else if (in.take("NOT")) {
      in.expect("NULL");
      nullable = false;
    } else if (in.take("NULL")) {
      nullable = true;
    } else if (in.take("DEFAULT")) {
      defaultValue = defaultValue(in);
    } else if (in.take("AUTO_INCREMENT")) {
      autoIncrement = true;
    } else if (in.take("ON", "UPDATE")) {
      in.oneOf("CURRENT_TIMESTAMP", "NOW", "LOCALTIME", "LOCALTIMESTAMP");
      if (!in.take("(", ")") && in.at("(")) {
        in.bracketed(in::smallNumber);
      }
      onUpdateNow = true;
    } else if (in.take("COMMENT")) {
      comment = in.string();
    } else if (in.take("COLLATE")) {
      collation = in.word("a collation").toLowerCase(Locale.ROOT);
    } else if (in.take("GENERATED", "ALWAYS", "AS") || in.take("AS")) {
      generated = new ExpressionParser(in).bracketed();
      stored = !in.take("VIRTUAL") && in.takeAny("STORED", "PERSISTENT");
      if (in.peek(-1).is("PERSISTENT")) {
        in.onlyMariaDb("PERSISTENT", "Write STORED.");
      }
    } else if (in.takeAny("VISIBLE", "INVISIBLE")) {
      invisible = in.peek(-1).is("INVISIBLE");
    } else if (in.take("SERIAL", "DEFAULT", "VALUE")) {
      nullable = false;
      autoIncrement = true;
      addKey(in.from(start), KeyKind.UNIQUE);
    } else if (in.takeAny(
        "SRID",
        "REF_SYSTEM_ID",
        "COLUMN_FORMAT",
        "STORAGE",
        "ENGINE_ATTRIBUTE",
        "SECONDARY_ENGINE_ATTRIBUTE")) {
      new OptionParser(in).value();
    } else {
      return false;
    }
    return true;
  }

  /** What follows DEFAULT. MySQL needs brackets around all but a constant or the time now. */
  static Expression defaultValue(TokenCursor in) {
    boolean bracketed = in.at("(");
    Expression value = new ExpressionParser(in).unary();
    boolean plain =
        value instanceof Expression.Call call
            ? call.name().matches("NOW|CURRENT_TIMESTAMP|LOCALTIME(STAMP)?")
            : value.find(Expression.ColumnName.class).isEmpty();
    if (!bracketed && !plain) {
      in.onlyMariaDb(
          "a computed default without brackets",
          "Write DEFAULT (" + value.span().text() + "), or put a text in quotes.");
    }
    return value;
  }

  private boolean constraint() {
    int from = in.start();
    String label = in.take("CONSTRAINT") && in.peek().isName() ? in.next().text() : null;
    if (in.start() > from
        && !in.at("CHECK")
        && !in.at("FOREIGN")
        && !in.at("UNIQUE", "(")
        && !(in.at("PRIMARY") && in.peek(2).is("("))) {
      in.onlyMariaDb(
          "CONSTRAINT before a column's key", "Make the key an item of the list, after a comma.");
    }
    if ((in.at("PRIMARY", "KEY") && in.peek(2).is("("))
        || in.at("FOREIGN")
        || in.at("UNIQUE", "(")) {
      throw SyntaxAdvice.syntax(
          in.here(),
          "A comma is missing before this key, which is an item of the list like each column.");
    } else if (in.take("PRIMARY") || in.at("KEY")) {
      in.expect("KEY");
      addKey(in.from(from), KeyKind.PRIMARY);
    } else if (in.take("UNIQUE")) {
      in.take("KEY");
      addKey(in.from(from), KeyKind.UNIQUE);
    } else if (in.at("CHECK")) {
      constraints.add(new ConstraintParser(in).check(from, label));
    } else if (in.at("REFERENCES")) {
      TableElement key = new ConstraintParser(in).references(from, label, null, List.of(name));
      if (in.has(ServerDifference.INLINE_REFERENCES_IGNORED)) {
        // It is also the last thing in a column.
        return false;
      }
      constraints.add(key);
    } else if (in.start() > from) {
      throw in.expected("CHECK or REFERENCES");
    } else {
      return false;
    }
    return true;
  }

  private void addKey(Span span, KeyKind kind) {
    constraints.add(
        new KeyDefinition(span, kind, null, List.of(new KeyPart(span, name, 0, false))));
  }
}
