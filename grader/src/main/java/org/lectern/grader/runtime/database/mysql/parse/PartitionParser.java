package org.lectern.grader.runtime.database.mysql.parse;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lectern.grader.runtime.database.syntax.Alteration;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableElement.Partition;
import org.lectern.grader.runtime.database.syntax.TableElement.Partitioning;

/** Parses {@code PARTITION BY}, and the clauses of {@code ALTER TABLE} on partitions. */
record PartitionParser(TokenCursor in) {
  private static final int MOST_PARTITIONS = 8192;

  /** Subpartitions are skipped, since no result depends on them. */
  Partitioning partitioning() {
    int start = in.start();
    in.expect("PARTITION", "BY");
    String method = method();
    List<Expression> keys = keys();
    int count = in.take("PARTITIONS") ? in.smallNumber() : 1;
    if (in.take("SUBPARTITION", "BY")) {
      method();
      keys();
      if (in.take("SUBPARTITIONS")) {
        in.smallNumber();
      }
    }
    List<Partition> partitions =
        in.at("(", "PARTITION") ? in.bracketed(this::partition) : numbered(count);
    return new Partitioning(in.from(start), method, keys, partitions);
  }

  boolean atAlteration() {
    return in.at("PARTITION", "BY")
        || in.at("REMOVE", "PARTITIONING")
        || in.peek(1).is("PARTITION");
  }

  Alteration alteration() {
    int start = in.start();
    if (in.at("PARTITION")) {
      Partitioning partitioning = partitioning();
      return new Alteration.AddConstraint(partitioning.span(), partitioning, false);
    } else if (in.at("COALESCE") || in.at("EXCHANGE") || in.peek(2).is("PARTITIONS")) {
      throw in.unsupported(in.peek().key() + " PARTITION of this form");
    }
    String verb =
        in.oneOf(
            "ADD",
            "DROP",
            "TRUNCATE",
            "REORGANIZE",
            "REMOVE",
            "ANALYZE",
            "CHECK",
            "OPTIMIZE",
            "REBUILD",
            "REPAIR");
    in.next();
    List<String> names =
        verb.equals("ADD") || verb.equals("REMOVE") || in.take("ALL")
            ? List.of()
            : in.list(() -> in.name("a partition's name"));
    List<Partition> added =
        verb.equals("ADD") || in.take("INTO") ? in.bracketed(this::partition) : List.of();
    return new Alteration.ChangePartitions(in.from(start), verb, names, added);
  }

  private String method() {
    String method = (in.take("LINEAR") ? "LINEAR " : "") + in.oneOf("RANGE", "LIST", "HASH", "KEY");
    if (in.take("ALGORITHM")) {
      new OptionParser(in).value();
    }
    return method + (in.take("COLUMNS") ? " COLUMNS" : "");
  }

  private List<Expression> keys() {
    return !in.peek(-1).key().matches("HASH|RANGE|LIST|COLUMNS") && in.take("(", ")")
        ? List.of()
        : in.bracketed(new ExpressionParser(in)::expression);
  }

  private List<Partition> numbered(int count) {
    if (count < 1 || count > MOST_PARTITIONS) {
      throw SyntaxAdvice.refuse(
          count < 1 ? 1504 : 1499,
          in.here(),
          "A table has from 1 to " + MOST_PARTITIONS + " partitions.");
    }
    return IntStream.range(0, count)
        .mapToObj(i -> new Partition(Span.NONE, "p" + i, List.of()))
        .toList();
  }

  private Partition partition() {
    int start = in.start();
    in.oneOf("PARTITION", "SUBPARTITION");
    String name = in.name("a name for the partition");
    List<List<Expression>> values = List.of();
    if (in.take("VALUES", "IN")) {
      values =
          in.bracketed(new ExpressionParser(in)::expression).stream()
              .map(value -> value instanceof Expression.Row row ? row.values() : List.of(value))
              .toList();
    } else if (in.take("VALUES")) {
      in.expect("LESS", "THAN");
      values =
          List.of(
              in.take("MAXVALUE")
                  ? List.of()
                  : in.bracketed(this::bound).stream()
                      .takeWhile(Optional::isPresent)
                      .map(Optional::orElseThrow)
                      .toList());
    }
    Span span = in.from(start);
    new OptionParser(in).options();
    if (in.at("(", "SUBPARTITION")) {
      in.bracketed(this::partition);
    }
    return new Partition(span, name, values);
  }

  private Optional<Expression> bound() {
    return in.take("MAXVALUE")
        ? Optional.empty()
        : Optional.of(new ExpressionParser(in).expression());
  }
}
