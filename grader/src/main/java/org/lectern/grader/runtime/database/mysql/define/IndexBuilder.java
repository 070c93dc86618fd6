package org.lectern.grader.runtime.database.mysql.define;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.TableElement.ExpressionKey;
import org.lectern.grader.runtime.database.syntax.TableElement.ForeignKeyDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyDefinition;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyPart;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.text.Spelling;

/** Adds keys and indexes to a table, names them, and refuses those that MySQL refuses. */
record IndexBuilder(TableBuilder builder) {
  private static final int LONGEST_KEY = 3072;

  void add(KeyDefinition key) {
    boolean primary = key.kind() == KeyKind.PRIMARY;
    if (primary && builder.definition().primaryKey().isPresent()) {
      throw SqlError.invalid(
          1068,
          "A table has only one primary key. For a key of two columns write PRIMARY KEY (a, b).");
    }
    List<Index.Part> parts = key.parts().stream().map(part -> part(part, key)).toList();
    Index index = new Index("", key.kind(), parts, false);
    NameRules.checkDistinct(index.columns());
    builder.indexes.removeIf(old -> old.implicit() && index.startsWith(old.columns()));
    builder.indexes.add(
        new Index(primary ? "PRIMARY" : name(key.name(), parts), key.kind(), parts, false));
  }

  void add(ExpressionKey key) {
    List<ExpressionKey> keys = new ArrayList<>(builder.options.expressionKeys());
    String name = name(key.name(), List.of(new Index.Part("functional_index", 0, false)));
    keys.add(new ExpressionKey(key.span(), name, key.unique(), key.parts()));
    builder.options = builder.options.with(builder.options.partitioning(), keys);
  }

  /** Gives a foreign key an index, unless one serves it already. */
  void addFor(ForeignKeyDefinition key) {
    if (key.columns().stream().anyMatch(name -> column(name).type().base().capacity() > 0)) {
      throw SqlError.invalid(
          builder.state.variant().errorNumber(1005, 1170),
          "A TEXT or BLOB column cannot be in a foreign key.");
    }
    List<Index.Part> parts =
        key.columns().stream().map(name -> new Index.Part(column(name).name(), 0, false)).toList();
    if (builder.indexes.stream().noneMatch(index -> index.startsWith(key.columns()))) {
      String name = name(key.name() == null ? key.indexName() : key.name(), parts);
      builder.indexes.add(new Index(name, KeyKind.INDEX, parts, true));
    }
  }

  /** Makes the primary key's columns NOT NULL, checks the indexes together, and sorts them. */
  void finish() {
    for (String name : builder.definition().primaryKey().map(Index::columns).orElse(List.of())) {
      builder.columns.set(
          builder.position(name), column(name).withType(column(name).type(), false));
    }
    for (Index index : builder.indexes) {
      index.parts().forEach(part -> checkType(index, part));
    }
    List<Column> counters = builder.columns.stream().filter(Column::autoIncrement).toList();
    if (counters.size() > 1) {
      throw SqlError.invalid(1075, "A table can have only one AUTO_INCREMENT column.");
    }
    for (Column counter : counters) {
      if (builder.indexes.stream().noneMatch(index -> index.startsWith(List.of(counter.name())))) {
        if (!builder.definition().isTransactional()
            && builder.indexes.stream()
                .anyMatch(index -> index.columns().contains(counter.name()))) {
          throw SqlError.unsupported("AUTO_INCREMENT on a later column of a key");
        }
        throw SqlError.invalid(
            1075,
            "The AUTO_INCREMENT column '"
                + counter.name()
                + "' must be a key, usually the PRIMARY KEY.");
      }
      builder.columns.set(
          builder.position(counter.name()), counter.withType(counter.type(), false));
    }
    builder.indexes.sort(Comparator.comparingInt(this::rank));
  }

  String name(@Nullable String typed, List<Index.Part> parts) {
    List<String> taken =
        Stream.concat(
                builder.indexes.stream().map(Index::name),
                builder.options.expressionKeys().stream().map(key -> String.valueOf(key.name())))
            .toList();
    if (typed == null) {
      String name = parts.get(0).column();
      for (int n = 2; NameRules.contains(taken, name) || name.equalsIgnoreCase("PRIMARY"); n++) {
        name = parts.get(0).column() + "_" + n;
      }
      return name;
    }
    NameRules.check(typed, typed.isEmpty() ? 1280 : 1059);
    if (typed.equalsIgnoreCase("PRIMARY")) {
      throw SqlError.invalid(1280, "Only the primary key can be named PRIMARY.");
    }
    if (NameRules.contains(taken, typed)) {
      throw SqlError.invalid(
          1061, "'" + builder.name + "' already has an index named '" + typed + "'.");
    }
    return typed;
  }

  /** The most bytes that a value takes, or its first characters if there is a prefix. */
  static long bytes(Type type, int prefix) {
    if (!type.isString() || type.hasMembers()) {
      return 4;
    }
    return (long) (prefix > 0 ? prefix : type.length())
        * (type.family() == TypeFamily.BYTES ? 1 : type.collation().bytesPerCharacter());
  }

  private Index.Part part(KeyPart part, KeyDefinition key) {
    Column column = column(part.column());
    Type type = column.type();
    int prefix =
        key.kind() == KeyKind.FULLTEXT || key.kind() == KeyKind.SPATIAL ? 0 : part.prefix();
    if (type.base() == DataType.JSON) {
      throw SqlError.invalid(
          3152,
          "The JSON column '"
              + column.name()
              + "' cannot have an index. Put one on a generated column that reads a path.");
    }
    if (prefix > 0 && (!type.isString() || type.hasMembers() || prefix > type.length())) {
      throw SqlError.invalid(
          1089,
          "A prefix needs a text column at least as long, and '%s' is %s."
              .formatted(column.name(), type.sql()));
    }
    // MariaDB shortens an ordinary index of one column to what fits.
    if (!needsPrefix()
        && key.kind() == KeyKind.INDEX
        && key.parts().size() == 1
        && type.isString()
        && (bytes(type, prefix) > LONGEST_KEY || (prefix == 0 && type.base().capacity() > 0))) {
      int keyLimit = builder.definition().isTransactional() ? LONGEST_KEY : 1000;
      int typeLimit = type.base().capacity() > 0 ? type.length() : LONGEST_KEY;
      prefix = (int) (Math.min(keyLimit, typeLimit) / bytes(type, 1));
    }
    return new Index.Part(
        column.name(),
        prefix == type.length() && type.base().capacity() == 0 ? 0 : prefix,
        part.descending());
  }

  private void checkType(Index index, Index.Part part) {
    Type type = column(part.column()).type();
    if (index.kind() == KeyKind.SPATIAL) {
      if (!type.base().isSpatial() || column(part.column()).nullable()) {
        throw SqlError.invalid(
            type.base().isSpatial() ? 1252 : 1687,
            "A SPATIAL index needs a spatial column that is NOT NULL.");
      }
    } else if (index.kind() == KeyKind.FULLTEXT) {
      if (type.family() != TypeFamily.TEXT || type.hasMembers()) {
        throw SqlError.invalid(
            1283,
            "A FULLTEXT index needs text columns, and '%s' is %s."
                .formatted(part.column(), type.sql()));
      }
      if (builder.options.engine().equals("MEMORY")
          || (builder.temporary && builder.definition().isTransactional())) {
        throw SqlError.invalid(
            builder.temporary ? 1796 : 1214, "This sort of table cannot have a FULLTEXT index.");
      }
    } else if ((needsPrefix() || index.kind() == KeyKind.PRIMARY)
        && type.base().capacity() > 0
        && part.prefix() == 0) {
      throw SqlError.invalid(
          1170,
          "A key on the %s column '%s' needs a length, as in %s(20)."
              .formatted(type.sql(), part.column(), part.column()));
    } else if ((needsPrefix() || index.kind() != KeyKind.UNIQUE)
        && index.parts().stream()
                .mapToLong(each -> bytes(column(each.column()).type(), each.prefix()))
                .sum()
            > LONGEST_KEY) {
      throw SqlError.invalid(
          1071,
          "The key is longer than "
              + LONGEST_KEY
              + " bytes. Give its texts a prefix, as in name(20).");
    }
  }

  private boolean needsPrefix() {
    return builder.state.has(ServerDifference.KEYS_NEED_PREFIX);
  }

  private int rank(Index index) {
    if (index.kind() != KeyKind.UNIQUE) {
      return index.kind() == KeyKind.PRIMARY ? 0 : index.kind() == KeyKind.FULLTEXT ? 6 : 5;
    }
    boolean nullable = index.columns().stream().anyMatch(name -> column(name).nullable());
    return (nullable ? 3 : 1)
        + (index.parts().stream().anyMatch(part -> part.prefix() > 0) ? 1 : 0);
  }

  private Column column(String name) {
    if (builder.position(name) < 0) {
      throw SqlError.invalid(
          1072,
          "The key names a column '"
              + name
              + "' that the table does not have."
              + Spelling.suggestion(name, builder.definition().columnNames()));
    }
    return builder.definition().column(name);
  }
}
