package org.lectern.grader.runtime.database.mysql.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Alteration;
import org.lectern.grader.runtime.database.syntax.Alteration.AddColumn;
import org.lectern.grader.runtime.database.syntax.Alteration.AddConstraint;
import org.lectern.grader.runtime.database.syntax.Alteration.ChangeColumn;
import org.lectern.grader.runtime.database.syntax.Alteration.DropColumn;
import org.lectern.grader.runtime.database.syntax.Alteration.DropConstraint;
import org.lectern.grader.runtime.database.syntax.Alteration.DropForeignKey;
import org.lectern.grader.runtime.database.syntax.Alteration.DropKey;
import org.lectern.grader.runtime.database.syntax.Alteration.RenameColumn;
import org.lectern.grader.runtime.database.syntax.Alteration.RenameKey;
import org.lectern.grader.runtime.database.syntax.Alteration.RenameTo;
import org.lectern.grader.runtime.database.syntax.Alteration.SetDefault;
import org.lectern.grader.runtime.database.syntax.Alteration.SetOptions;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableElement;
import org.lectern.grader.runtime.database.syntax.TableElement.ColumnDefinition;
import org.lectern.grader.runtime.database.syntax.TableName;

/** Parses the clauses of {@code ALTER TABLE}. */
final class AlterationParser {
  private final TokenCursor in;
  private final List<Alteration> alterations = new ArrayList<>();

  AlterationParser(TokenCursor in) {
    this.in = in;
  }

  List<Alteration> alterations() {
    PartitionParser partitions = new PartitionParser(in);
    if (!in.at(SqlToken.Type.END)) {
      do {
        int start = in.start();
        if (partitions.atAlteration()) {
          alterations.add(partitions.alteration());
        } else if (in.take("ADD")) {
          add(start);
        } else {
          alterations.add(other(start));
        }
      } while (in.take(",") || in.at("PARTITION", "BY"));
    }
    return alterations;
  }

  private void add(int start) {
    ConstraintParser constraints = new ConstraintParser(in);
    if (constraints.atConstraint()) {
      alterations.add(constraints.constraint());
      return;
    }
    in.take("COLUMN");
    boolean ifNotExists = in.take("IF", "NOT", "EXISTS");
    if (in.at("(")) {
      for (TableElement element : in.bracketed(constraints::element)) {
        alterations.add(
            element instanceof ColumnDefinition column
                ? new AddColumn(column.span(), column, ifNotExists, false, null)
                : new AddConstraint(element.span(), element, ifNotExists));
      }
      return;
    }
    ColumnDefinition column = new ColumnParser(in).column();
    boolean first = in.take("FIRST");
    String after = first ? null : after();
    alterations.add(new AddColumn(in.from(start), column, ifNotExists, first, after));
  }

  private @Nullable String after() {
    return in.take("AFTER") ? in.name("a column's name") : null;
  }

  private Alteration other(int start) {
    if (in.takeAny("CHANGE", "MODIFY")) {
      return change(start, in.peek(-1).is("CHANGE"));
    } else if (in.take("DROP")) {
      return drop(start);
    } else if (in.take("RENAME")) {
      return rename(start);
    } else if (in.take("ALTER", "INDEX") || in.take("ALTER", "KEY")) {
      in.name("an index's name");
      new ConstraintParser(in).skipIndexOptions();
      return new SetOptions(in.from(start), Map.of());
    } else if (in.take("ALTER", "CHECK") || in.take("ALTER", "CONSTRAINT")) {
      String name = in.name("the CHECK's name");
      boolean enforced = !in.take("NOT");
      in.expect("ENFORCED");
      return new Alteration.EnforceCheck(in.from(start), name, enforced);
    } else if (in.take("ALTER")) {
      return setDefault(start);
    } else if (in.take("DISABLE", "KEYS") || in.take("ENABLE", "KEYS") || in.take("FORCE")) {
      return new SetOptions(in.from(start), Map.of());
    } else if (in.at("ORDER", "BY")) {
      throw in.unsupported("ALTER TABLE ... ORDER BY");
    }
    boolean converts = in.take("CONVERT", "TO");
    Map<String, String> options = new OptionParser(in).options();
    if (options.isEmpty()) {
      throw in.expected("ADD, DROP, MODIFY, CHANGE or RENAME");
    }
    if (converts) {
      options.put("CONVERT", "");
    }
    return new SetOptions(in.from(start), options);
  }

  private Alteration change(int start, boolean renames) {
    in.take("COLUMN");
    boolean ifExists = in.take("IF", "EXISTS");
    String oldName = renames ? in.name("a column's name") : in.peek().text();
    ColumnDefinition column = new ColumnParser(in).column();
    boolean first = in.take("FIRST");
    String after = first ? null : after();
    return new ChangeColumn(in.from(start), oldName, column, ifExists, first, after);
  }

  private Alteration drop(int start) {
    if (in.take("PRIMARY")) {
      in.expect("KEY");
      return new DropKey(in.from(start), "PRIMARY", false);
    }
    String what =
        in.takeAny("FOREIGN", "INDEX", "KEY", "CONSTRAINT", "CHECK", "COLUMN")
            ? in.peek(-1).key()
            : "COLUMN";
    if (what.equals("FOREIGN")) {
      in.expect("KEY");
    }
    boolean ifExists = in.take("IF", "EXISTS");
    String name = in.name("a name");
    in.takeAny("RESTRICT", "CASCADE");
    Span span = in.from(start);
    return switch (what) {
      case "FOREIGN" -> new DropForeignKey(span, name, ifExists);
      case "INDEX", "KEY" -> new DropKey(span, name, ifExists);
      case "CONSTRAINT", "CHECK" -> new DropConstraint(span, name, ifExists);
      default -> new DropColumn(span, name, ifExists);
    };
  }

  private Alteration rename(int start) {
    boolean column = in.take("COLUMN");
    if (column || in.takeAny("INDEX", "KEY")) {
      String oldName = in.name("the old name");
      in.expect("TO");
      String newName = in.name("the new name");
      return column
          ? new RenameColumn(in.from(start), oldName, newName)
          : new RenameKey(in.from(start), oldName, newName);
    }
    in.takeAny("TO", "AS");
    TableName name = in.tableName();
    return new RenameTo(in.from(start), name);
  }

  private Alteration setDefault(int start) {
    in.take("COLUMN");
    String column = in.name("a column's name");
    if (in.take("SET", "VISIBLE") || in.take("SET", "INVISIBLE")) {
      return new Alteration.SetVisibility(in.from(start), column, in.peek(-1).is("INVISIBLE"));
    } else if (!in.at("SET") && !in.at("DROP")) {
      throw in.expected("SET DEFAULT or DROP DEFAULT (to change a column's type, use MODIFY)");
    }
    boolean sets = in.next().is("SET");
    in.expect("DEFAULT");
    Expression value = sets ? ColumnParser.defaultValue(in) : null;
    return new SetDefault(in.from(start), column, value);
  }
}
