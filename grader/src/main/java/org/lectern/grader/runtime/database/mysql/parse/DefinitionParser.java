package org.lectern.grader.runtime.database.mysql.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Alteration;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Definition.AlterTable;
import org.lectern.grader.runtime.database.syntax.Definition.CreateDatabase;
import org.lectern.grader.runtime.database.syntax.Definition.CreateTable;
import org.lectern.grader.runtime.database.syntax.Definition.CreateView;
import org.lectern.grader.runtime.database.syntax.Definition.DropDatabase;
import org.lectern.grader.runtime.database.syntax.Definition.DropTable;
import org.lectern.grader.runtime.database.syntax.Definition.DropView;
import org.lectern.grader.runtime.database.syntax.Definition.RenameTable;
import org.lectern.grader.runtime.database.syntax.Definition.Truncate;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TableElement;
import org.lectern.grader.runtime.database.syntax.TableName;

/** Parses CREATE, ALTER, DROP, RENAME and TRUNCATE. */
final class DefinitionParser {
  private final TokenCursor in;
  private final int start;

  DefinitionParser(TokenCursor in) {
    this.in = in;
    this.start = in.start();
  }

  Statement statement() {
    String verb = in.next().key();
    if (!verb.equals("TRUNCATE") && in.take("USER")) {
      return new AccountParser(in, start).user(verb);
    } else if ((verb.equals("CREATE") || verb.equals("DROP")) && in.take("ROLE")) {
      return new RoleParser(in, start).role(verb.equals("CREATE"));
    }
    return switch (verb) {
      case "CREATE" -> create();
      case "ALTER" -> alter();
      case "DROP" -> drop();
      case "RENAME" -> rename();
      default -> {
        in.take("TABLE");
        TableName table = in.tableName();
        yield new Truncate(in.from(start), table);
      }
    };
  }

  private Statement create() {
    boolean orReplace = in.take("OR", "REPLACE");
    boolean temporary = in.take("TEMPORARY");
    if (temporary || in.at("TABLE")) {
      return createTable(temporary, orReplace);
    } else if (orReplace && (in.at("DATABASE") || in.at("INDEX") || in.at("USER"))) {
      throw in.unsupported("CREATE OR REPLACE " + in.peek().key());
    } else if (in.takeAny("DATABASE", "SCHEMA")) {
      boolean ifNotExists = in.take("IF", "NOT", "EXISTS");
      String name = in.name("a name for the database");
      Map<String, String> options = new OptionParser(in).options();
      return new CreateDatabase(in.from(start), name, ifNotExists, options);
    } else if (in.at("INDEX") || in.peek(1).is("INDEX")) {
      return createIndex();
    }
    return view(orReplace, false);
  }

  private Statement createTable(boolean temporary, boolean orReplace) {
    in.expect("TABLE");
    boolean ifNotExists = in.take("IF", "NOT", "EXISTS");
    TableName table = in.tableName();
    boolean bracketedLike = in.take("(", "LIKE");
    if (bracketedLike || in.take("LIKE")) {
      TableName like = in.tableName();
      if (bracketedLike) {
        in.expect(")");
      }
      return new CreateTable(
          in.from(start),
          table,
          temporary,
          orReplace,
          ifNotExists,
          List.of(),
          Map.of(),
          like,
          null);
    }
    List<TableElement> elements =
        in.at("(") && !in.atBracketedQuery()
            ? in.bracketed(new ConstraintParser(in)::element)
            : List.of();
    Map<String, String> options = new OptionParser(in).options();
    if (in.at("PARTITION", "BY")) {
      elements = new ArrayList<>(elements);
      elements.add(new PartitionParser(in).partitioning());
    }
    if (in.at("IGNORE") || in.at("REPLACE")) {
      throw in.unsupported("CREATE TABLE ... " + in.peek().key() + " SELECT");
    }
    boolean filled =
        in.take("AS")
            || in.at("SELECT")
            || in.at("WITH")
            || in.at("TABLE")
            || in.at("VALUES")
            || in.atBracketedQuery();
    Query query = filled ? new QueryParser(in).query() : null;
    return new CreateTable(
        in.from(start), table, temporary, orReplace, ifNotExists, elements, options, null, query);
  }

  private Statement createIndex() {
    ConstraintParser constraints = new ConstraintParser(in);
    TableElement.KeyKind kind = in.at("PRIMARY") ? TableElement.KeyKind.INDEX : constraints.kind();
    in.expect("INDEX");
    boolean ifNotExists = in.take("IF", "NOT", "EXISTS");
    String name = in.name("a name for the index");
    constraints.skipIndexOptions();
    in.expect("ON");
    TableName table = in.tableName();
    TableElement key = constraints.key(start, kind, name);
    new OptionParser(in).options();
    Span span = in.from(start);
    return new AlterTable(
        span, table, List.of(new Alteration.AddConstraint(span, key, ifNotExists)));
  }

  private Statement view(boolean orReplace, boolean mustExist) {
    if (in.take("ALGORITHM", "=")) {
      in.oneOf("UNDEFINED", "MERGE", "TEMPTABLE");
    }
    if (in.take("DEFINER", "=")) {
      new AccountParser(in, start).account();
    }
    if (in.take("SQL", "SECURITY")) {
      in.oneOf("DEFINER", "INVOKER");
    }
    if (!in.take("VIEW")) {
      throw otherObject();
    }
    boolean ifNotExists = in.take("IF", "NOT", "EXISTS");
    TableName view = in.tableName();
    List<String> columns = in.at("(") ? in.columnNames() : List.of();
    in.expect("AS");
    Query query = new QueryParser(in).query();
    boolean checkOption = in.take("WITH");
    if (checkOption) {
      in.takeAny("CASCADED", "LOCAL");
      in.expect("CHECK", "OPTION");
    }
    return new CreateView(
        in.from(start), view, orReplace, ifNotExists, mustExist, columns, query, checkOption);
  }

  private Statement alter() {
    if (in.takeAny("DATABASE", "SCHEMA")) {
      Map<String, String> options = new OptionParser(in).options();
      String name = options.isEmpty() ? in.name("a database's name") : null;
      options.putAll(new OptionParser(in).options());
      if (in.at("READ", "ONLY")) {
        throw in.unsupported("a database that is READ ONLY");
      }
      return new Definition.AlterDatabase(in.from(start), name, options);
    } else if (in.at("IGNORE")) {
      throw in.unsupported("ALTER " + in.peek().key());
    } else if (!in.take("TABLE")) {
      return view(true, true);
    }
    TableName table = in.tableName();
    List<Alteration> alterations = new AlterationParser(in).alterations();
    return new AlterTable(in.from(start), table, alterations);
  }

  private Statement drop() {
    boolean temporary = in.take("TEMPORARY");
    if (!in.takeAny("TABLE", "TABLES")
        && (temporary || !in.takeAny("VIEW", "DATABASE", "SCHEMA", "INDEX", "PREPARE"))) {
      throw otherObject();
    }
    String what = in.peek(-1).key();
    boolean ifExists = in.take("IF", "EXISTS");
    if (what.startsWith("TABLE") || what.equals("VIEW")) {
      List<TableName> tables = in.list(in::tableName);
      in.takeAny("RESTRICT", "CASCADE");
      return what.equals("VIEW")
          ? new DropView(in.from(start), tables, ifExists)
          : new DropTable(in.from(start), tables, temporary, ifExists);
    }
    String name = in.name("a name");
    if (what.equals("INDEX")) {
      in.expect("ON");
      TableName table = in.tableName();
      new OptionParser(in).options();
      Span span = in.from(start);
      return new AlterTable(span, table, List.of(new Alteration.DropKey(span, name, ifExists)));
    }
    return what.equals("PREPARE")
        ? new Command.Deallocate(in.from(start), name)
        : new DropDatabase(in.from(start), name, ifExists);
  }

  private Statement rename() {
    in.oneOf("TABLE", "TABLES");
    List<TableName> from = new ArrayList<>();
    List<TableName> to = new ArrayList<>();
    do {
      from.add(in.tableName());
      in.expect("TO");
      to.add(in.tableName());
    } while (in.take(","));
    return new RenameTable(in.from(start), from, to);
  }

  private SqlError otherObject() {
    return switch (in.peek().key()) {
      case "AGGREGATE" -> in.unsupported("stored aggregate functions");
      case "ROLE", "SEQUENCE", "SERVER", "TABLESPACE" ->
          in.unsupported(in.peek().key().toLowerCase(Locale.ROOT) + "s");
      default -> in.expected("TABLE, VIEW, INDEX, DATABASE, PROCEDURE, FUNCTION, TRIGGER or USER");
    };
  }
}
