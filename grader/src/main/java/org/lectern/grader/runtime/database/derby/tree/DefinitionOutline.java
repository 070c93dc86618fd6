package org.lectern.grader.runtime.database.derby.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Mention;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableElement;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.TypeName;

/**
 * Picks out the queries, conditions and columns of a definition. The library knows few of Derby's
 * definitions, and what they define is read from Derby's catalog in any case.
 */
final class DefinitionOutline {
  private DefinitionOutline() {}

  static Definition of(Span span, List<Term> terms) {
    String verb = terms.get(0).word() + " " + Term.wordAt(terms, 1);
    if (terms.size() < 3) {
      return new Definition.Other(span, verb, List.of());
    }
    TableName name = terms.get(2).asTable();
    int as = Term.find(terms, 3, "AS");
    if (verb.equals("CREATE VIEW") && as + 1 < terms.size()) {
      Query query = DerbyTrees.query(terms.subList(as + 1, terms.size()));
      List<String> columns =
          Term.items(as > 3 ? Term.inside(terms, 3) : List.of()).stream()
              .map(item -> item.get(0).name())
              .toList();
      return new Definition.CreateView(span, name, false, false, false, columns, query, false);
    }
    if (verb.equals("CREATE TABLE") && as == terms.size()) {
      List<TableElement> elements =
          Term.items(Term.inside(terms, 3)).stream()
              .flatMap(item -> element(item).stream())
              .toList();
      return new Definition.CreateTable(
          span, name, false, false, false, elements, Map.of(), null, null);
    }
    List<Node> parts =
        switch (verb) {
          case "CREATE TRIGGER" -> trigger(terms);
          case "CREATE TABLE" -> KeywordScan.of(terms.subList(as, terms.size()));
          case "DROP TABLE" -> List.of(new Mention(span, "drop table"));
          case "ALTER TABLE" -> Node.all(new Mention(span, "alter table"), name, added(terms));
          default -> List.of();
        };
    return new Definition.Other(span, verb, parts);
  }

  private static List<TableElement> added(List<Term> terms) {
    int start = Term.wordAt(terms, 4).equals("COLUMN") ? 5 : 4;
    return Term.wordAt(terms, 3).equals("ADD") && start < terms.size()
        ? element(terms.subList(start, terms.size()))
        : List.of();
  }

  /** A column, or what a table's constraint has that a mutant can change. */
  private static List<TableElement> element(List<Term> terms) {
    List<TableElement> rules = new ArrayList<>();
    for (int at = 0; at < terms.size(); at++) {
      if (terms.get(at).is("CHECK") && !Term.inside(terms, at + 1).isEmpty()) {
        Expression condition = DerbyTrees.expression(Term.inside(terms, at + 1));
        rules.add(new TableElement.CheckDefinition(condition.span(), null, condition));
      } else if (terms.get(at).is("REFERENCES") && at + 1 < terms.size()) {
        Span key = Term.spanOf(terms.subList(at, terms.size()));
        TableName parent = terms.get(at + 1).asTable();
        rules.add(
            new TableElement.ForeignKeyDefinition(
                key, null, null, List.of(), parent, List.of(), null, null));
      }
    }
    Term first = terms.get(0);
    if (first.is("CONSTRAINT", "CHECK", "FOREIGN", "PRIMARY", "UNIQUE")) {
      return rules;
    }
    TypeName type =
        new TypeName(
            first.span(), Term.wordAt(terms, 1), -1, -1, false, false, List.of(), null, null);
    boolean identity = Term.find(terms, 1, "IDENTITY") < terms.size();
    return List.of(
        new TableElement.ColumnDefinition(
            Term.spanOf(terms),
            first.name(),
            type,
            null,
            null,
            identity,
            false,
            null,
            false,
            false,
            null,
            rules));
  }

  /** The table under each name that REFERENCING gives it, the WHEN condition, and the action. */
  private static List<Node> trigger(List<Term> terms) {
    int on = Term.find(terms, 3, "ON");
    int action = Term.find(terms, on, "INSERT", "UPDATE", "DELETE", "MERGE", "VALUES", "SELECT");
    if (on + 1 >= action || action == terms.size()) {
      return List.of();
    }
    TableName table = terms.get(on + 1).asTable();
    List<Node> parts = new ArrayList<>(List.of(table));
    for (int at = on + 2;
        at < action;
        at = Math.max(at + 1, Term.find(terms, at + 1, "AS", "WHEN"))) {
      Term next = terms.get(at + 1);
      if (terms.get(at).is("AS")) {
        parts.add(new TableSource.Named(next.span(), table, next.name()));
      } else if (terms.get(at).is("WHEN") && !Term.inside(terms, at + 1).isEmpty()) {
        Expression condition = DerbyTrees.expression(Term.inside(terms, at + 1));
        parts.add(new TableElement.CheckDefinition(condition.span(), null, condition));
      }
    }
    parts.add(DerbyTrees.statement(Term.spanOf(terms.subList(action, terms.size()))));
    return parts;
  }
}
