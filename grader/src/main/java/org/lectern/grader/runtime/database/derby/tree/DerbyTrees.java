package org.lectern.grader.runtime.database.derby.tree;

import java.util.List;
import java.util.stream.Collectors;
import net.sf.jsqlparser.parser.CCJSqlParser;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Write;

/** Gives any text a tree. It never refuses one, since Derby alone decides what is valid. */
public final class DerbyTrees {
  private DerbyTrees() {}

  public static Statement statement(Span span) {
    List<Term> terms = Term.in(span);
    return switch (Term.wordAt(terms, 0)) {
      case "SELECT", "VALUES", "(" -> withSpan(query(terms), span);
      case "INSERT", "UPDATE", "DELETE", "MERGE" -> write(span, terms);
      case "CREATE", "ALTER", "DROP", "RENAME", "TRUNCATE", "DECLARE" ->
          DefinitionOutline.of(span, terms);
      default -> command(span, terms);
    };
  }

  public static Expression expression(Span span) {
    List<Term> terms = Term.in(span);
    return terms.isEmpty() ? new Expression.Unread(span, List.of()) : expression(terms);
  }

  static Expression expression(List<Term> terms) {
    try {
      List<Term> plain = PlainTerms.of(terms);
      TermCursor cursor = new TermCursor(plain);
      Object node = BoundedParser.read(plain, CCJSqlParser::Expression);
      return cursor.finish(new QueryMapper(cursor).expressions().map(node));
    } catch (UnreadableSql e) {
      return unread(terms);
    }
  }

  static Query query(List<Term> terms) {
    try {
      List<Term> plain = PlainTerms.of(terms);
      TermCursor cursor = new TermCursor(plain);
      return cursor.finish(
          new QueryMapper(cursor).map(BoundedParser.read(plain, CCJSqlParser::Select)));
    } catch (UnreadableSql e) {
      return QueryMapper.selecting(Term.spanOf(terms), List.of(unread(terms)));
    }
  }

  private static Write write(Span span, List<Term> terms) {
    try {
      List<Term> plain = PlainTerms.of(terms);
      TermCursor cursor = new TermCursor(plain);
      Write write = new WriteMapper(cursor).map(BoundedParser.read(plain, CCJSqlParser::Statement));
      if (write.span().equals(span)) {
        return cursor.finish(write);
      }
    } catch (UnreadableSql e) {
      // Its words will do.
    }
    Term target = terms.get(Math.min(terms.get(0).is("UPDATE") ? 1 : 2, terms.size() - 1));
    return new Write.Other(
        span, new TableSource.Named(target.span(), target.asTable(), null), List.of(unread(terms)));
  }

  private static Expression unread(List<Term> terms) {
    return new Expression.Unread(Term.spanOf(terms), KeywordScan.of(terms));
  }

  /** Derby runs a statement's span, so it must have the words that the tree leaves out. */
  private static Query withSpan(Query query, Span span) {
    return new Query(
        span, List.of(), false, query.body(), query.orderBy(), query.limit(), List.of());
  }

  /** AUTOCOMMIT, COMMIT and ROLLBACK are commands of Derby's client, ij. */
  private static Command command(Span span, List<Term> terms) {
    String words = terms.stream().map(Term::word).collect(Collectors.joining(" "));
    if (words.equals("AUTOCOMMIT OFF")) {
      return new Command.Begin(span, false);
    } else if (words.matches("AUTOCOMMIT ON|COMMIT( WORK)?")) {
      return new Command.Commit(span);
    } else if (words.matches("ROLLBACK( WORK)?( TO SAVEPOINT.*)?")) {
      return new Command.Rollback(
          span, words.contains(" TO ") ? terms.get(terms.size() - 1).name() : null);
    } else if (words.startsWith("SAVEPOINT ")) {
      return new Command.Savepoint(span, terms.get(1).name());
    }
    return new Command.Other(span, words);
  }
}
