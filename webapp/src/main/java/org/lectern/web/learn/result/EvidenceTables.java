package org.lectern.web.learn.result;

import java.util.List;

/** A counterexample's data, and what the solution and the answer make of it. */
public record EvidenceTables(List<TableView> data, List<Comparison> comparisons) {
  /** The solution's rows, with the missing ones marked, and the answer's, with the extra ones. */
  public record Comparison(TableView expected, TableView actual) {}
}
