package org.lectern.grader.runtime.database.mysql.fulltext;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.syntax.TableElement.KeyKind;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Compiles MATCH ... AGAINST. */
public final class FullText {
  private final TableDefinition table;
  private final int[] columns;
  private final boolean booleanMode;
  private final boolean expands;
  private final FullTextWords words;
  private @Nullable List<Object[]> searchedRows;

  /** Each row is read for the corpus, and again for its relevance. */
  private final Map<String, List<String>> wordsOfRows = new HashMap<>();

  private String searchedText = "";
  private ToDoubleFunction<List<String>> relevance = document -> 0;

  private FullText(
      TableDefinition table, List<String> columns, boolean booleanMode, boolean expands) {
    this.table = table;
    this.columns = table.positions(columns);
    this.booleanMode = booleanMode;
    this.expands = expands;
    this.words =
        new FullTextWords(table.column(columns.get(0)).type().collation(), table.isTransactional());
  }

  /**
   * The relevance of a row, which is zero unless it matches.
   *
   * @param values those of the columns in the row at hand
   * @param allRows the table's rows; they are counted again whenever it returns another list
   */
  public static Scalar match(
      TableDefinition table,
      List<String> columns,
      List<Scalar> values,
      Scalar search,
      boolean booleanMode,
      boolean expands,
      Supplier<List<Object[]>> allRows) {
    Set<Integer> wanted = places(table, columns);
    boolean indexed =
        table.indexes().stream()
            .anyMatch(
                index ->
                    index.kind() == KeyKind.FULLTEXT
                        && places(table, index.columns()).equals(wanted));
    if (!indexed && (table.isTransactional() || !booleanMode)) {
      throw noIndex(table, columns);
    }
    if (expands && !table.isTransactional()) {
      throw SqlError.unsupported("WITH QUERY EXPANSION on a MyISAM table");
    }
    FullText fullText = new FullText(table, columns, booleanMode, expands);
    return Scalar.varying(
        Type.DOUBLE,
        row -> {
          fullText.search(
              Objects.toString(Values.print(search.evaluate(row), search.type()), ""),
              allRows.get());
          return fullText.relevance.applyAsDouble(
              fullText.document(values.stream().map(value -> value.evaluate(row))));
        });
  }

  private static SqlError noIndex(TableDefinition table, List<String> columns) {
    String make =
        "ALTER TABLE " + table.name() + " ADD FULLTEXT (" + String.join(", ", columns) + ").";
    String advice =
        table.indexes().stream()
            .filter(index -> index.kind() == KeyKind.FULLTEXT)
            .findFirst()
            .map(
                index ->
                    "Use the one that there is, with MATCH ("
                        + String.join(", ", index.columns())
                        + "), or make another with "
                        + make)
            .orElse("Make one with " + make);
    return SqlError.invalid(1191, "MATCH needs a FULLTEXT index on exactly its columns. " + advice);
  }

  private static Set<Integer> places(TableDefinition table, List<String> columns) {
    return columns.stream().map(table::position).collect(Collectors.toSet());
  }

  private void search(String text, List<Object[]> rows) {
    if (rows != searchedRows || !text.equals(searchedText)) {
      Corpus corpus =
          Corpus.of(
              rows.stream()
                  .map(row -> document(Arrays.stream(columns).mapToObj(place -> row[place])))
                  .toList(),
              words);
      SearchTerm query =
          booleanMode ? new BooleanSearch(text, words).read() : SearchTerm.anyOf(text, words);
      if (expands) {
        query = expanded(query, corpus);
      }
      relevance =
          table.isTransactional()
              ? new InnoDbRanking(query, corpus)
              : new MyIsamRanking(query, corpus, booleanMode);
      searchedRows = rows;
      searchedText = text;
    }
  }

  /** A search for its own words, and for every word of the rows that it finds. */
  private SearchTerm expanded(SearchTerm query, Corpus corpus) {
    Set<String> all = new LinkedHashSet<>();
    query.all().forEach(term -> all.addAll(term.words()));
    corpus.documents().stream()
        .filter(document -> query.matches(document, words))
        .forEach(all::addAll);
    return SearchTerm.groupOf(
        ' ',
        all.stream()
            .filter(words::isIndexed)
            .map(word -> new SearchTerm(' ', List.of(word), false, List.of()))
            .toList());
  }

  /** The words of all columns, with an empty one after each column so that no phrase spans two. */
  private List<String> document(Stream<@Nullable Object> values) {
    List<String> document = new ArrayList<>();
    values.forEach(
        value -> {
          document.addAll(wordsOfRows.computeIfAbsent(Objects.toString(value, ""), words::split));
          document.add("");
        });
    return document;
  }
}
