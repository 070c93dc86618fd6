package org.lectern.grader.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows to show, each value as the text that the MySQL client prints, or null.
 *
 * @param name the table's name, or empty for the result of a query
 */
public record Table(String name, List<String> columns, List<List<@Nullable String>> rows) {}
