package org.lectern.grader.runtime.database.mysql.parse;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Alteration;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.TableElement;
import org.lectern.grader.runtime.database.syntax.TableElement.Action;
import org.lectern.grader.runtime.database.syntax.TableElement.CheckDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.ExpressionKey;
import org.lectern.grader.runtime.database.syntax.TableElement.ForeignKeyDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyPart;
import org.lectern.grader.runtime.database.syntax.TableName;

/** Parses keys, indexes, foreign keys and checks. */
record ConstraintParser(TokenCursor in) {
  private static final Set<String> FIRST_WORDS =
      Keywords.words("CONSTRAINT PRIMARY UNIQUE KEY INDEX FULLTEXT SPATIAL FOREIGN CHECK");

  boolean atConstraint() {
    return FIRST_WORDS.contains(in.peek().key());
  }

  TableElement element() {
    return atConstraint() ? constraint().constraint() : new ColumnParser(in).column();
  }

  Alteration.AddConstraint constraint() {
    int start = in.start();
    String label = in.take("CONSTRAINT") ? optionalName() : null;
    if (in.at("CHECK")) {
      TableElement check = check(start, label);
      return new Alteration.AddConstraint(check.span(), check, false);
    }
    boolean foreign = in.take("FOREIGN");
    KeyKind kind = foreign ? KeyKind.INDEX : kind();
    if (foreign || kind == KeyKind.PRIMARY) {
      in.expect("KEY");
    } else if (!in.takeAny("KEY", "INDEX") && kind == KeyKind.INDEX) {
      throw in.expected("PRIMARY KEY, UNIQUE, FOREIGN KEY or CHECK");
    }
    boolean ifNotExists = in.take("IF", "NOT", "EXISTS");
    String name = optionalName();
    TableElement element =
        foreign
            ? references(start, label, name, in.columnNames())
            : key(start, kind, name == null ? label : name);
    return new Alteration.AddConstraint(element.span(), element, ifNotExists);
  }

  KeyKind kind() {
    return in.takeAny("PRIMARY", "UNIQUE", "FULLTEXT", "SPATIAL")
        ? KeyKind.valueOf(in.peek(-1).key())
        : KeyKind.INDEX;
  }

  TableElement key(int start, KeyKind kind, @Nullable String name) {
    skipIndexOptions();
    List<Node> parts = in.bracketed(this::part);
    skipIndexOptions();
    if (parts.stream().allMatch(KeyPart.class::isInstance)) {
      return new KeyDefinition(
          in.from(start), kind, name, parts.stream().map(KeyPart.class::cast).toList());
    } else if (kind != KeyKind.INDEX && kind != KeyKind.UNIQUE) {
      throw SyntaxAdvice.refuse(
          3756, in.from(start), "Only an ordinary or a UNIQUE index can be on an expression.");
    }
    List<Expression> values =
        parts.stream()
            .map(
                each ->
                    each instanceof KeyPart part
                        ? new ColumnName(part.span(), null, null, part.column())
                        : (Expression) each)
            .toList();
    return new ExpressionKey(in.from(start), name, kind == KeyKind.UNIQUE, values);
  }

  /** None of them changes a result. */
  void skipIndexOptions() {
    while (true) {
      if (in.take("WITH", "PARSER")
          || in.takeAny(
              "USING",
              "COMMENT",
              "KEY_BLOCK_SIZE",
              "ENGINE_ATTRIBUTE",
              "SECONDARY_ENGINE_ATTRIBUTE")) {
        new OptionParser(in).value();
      } else if (!in.takeAny("VISIBLE", "INVISIBLE", "IGNORED") && !in.take("NOT", "IGNORED")) {
        return;
      }
    }
  }

  /** A column, or an expression. */
  private Node part() {
    int start = in.start();
    if (in.at("(")) {
      Expression value = new ExpressionParser(in).bracketed();
      in.takeAny("ASC", "DESC");
      return value;
    }
    String column = in.name("a column's name");
    int prefix = 0;
    if (in.take("(")) {
      prefix = in.smallNumber();
      in.expect(")");
      if (prefix == 0) {
        throw SyntaxAdvice.refuse(1391, in.from(start), "The length of a key's part cannot be 0.");
      }
    }
    boolean descending = !in.take("ASC") && in.take("DESC");
    return new KeyPart(in.from(start), column, prefix, descending);
  }

  CheckDefinition check(int start, @Nullable String name) {
    in.expect("CHECK");
    Expression condition = new ExpressionParser(in).bracketed();
    boolean enforced = !in.take("NOT", "ENFORCED");
    in.take("ENFORCED");
    return new CheckDefinition(in.from(start), name, condition, enforced);
  }

  ForeignKeyDefinition references(
      int start, @Nullable String name, @Nullable String indexName, List<String> columns) {
    in.expect("REFERENCES");
    TableName parent = in.tableName();
    List<String> parentColumns = in.at("(") ? in.columnNames() : List.of();
    if (in.take("MATCH")) {
      in.oneOf("FULL", "PARTIAL", "SIMPLE");
    }
    Action onDelete = action("DELETE");
    Action onUpdate = action("UPDATE");
    if (onDelete == null) {
      onDelete = action("DELETE");
    }
    return new ForeignKeyDefinition(
        in.from(start), name, indexName, columns, parent, parentColumns, onDelete, onUpdate);
  }

  private @Nullable Action action(String event) {
    if (!in.take("ON", event)) {
      return null;
    }
    for (Action action : Action.values()) {
      if (in.take(action.name().split("_"))) {
        return action;
      }
    }
    throw in.expected("CASCADE, SET NULL, RESTRICT or NO ACTION");
  }

  private @Nullable String optionalName() {
    return in.peek().isName() ? in.name("a name") : null;
  }
}
