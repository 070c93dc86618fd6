package org.lectern.grader.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV as spreadsheets save it: with commas, semicolons, tabs or bars. */
public final class Csv {
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\t])\"?[,;]*\n");
  private static final int SAMPLE_ROWS = 100;

  private final String text;
  private final char delimiter;

  /**
   * A row that is not blank. Spaces outside quotes are dropped.
   *
   * @param number from 1, with blank rows counted, as in a spreadsheet
   */
  public record Row(int number, List<String> cells) {
    /** Empty past the row's end. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  private Csv(String text, char delimiter) {
    this.text = text;
    this.delimiter = delimiter;
  }

  /**
   * The rows, split at the most likely delimiter.
   *
   * @throws IOException with a message for the user
   */
  public static List<Row> read(byte[] file) throws IOException {
    return byDelimiter(file).get(0).rows();
  }

  /**
   * The file with each delimiter that may fit, the most likely first. The caller can then choose by
   * the header that it expects.
   */
  public static List<Csv> byDelimiter(byte[] file) throws IOException {
    if (startsWith(file, 'P', 'K', 3, 4) || startsWith(file, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new IOException("this is a workbook, not CSV; in the spreadsheet, save it as CSV");
    }
    String text = TextFile.of(file);
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()) {
      return List.of(new Csv(text.substring(declared.end() - 1), declared.group(1).charAt(0)));
    }
    // Names and decimals hold commas, so a comma loses a tie, unless nothing splits the rows.
    List<Csv> candidates =
        Stream.of('\t', ';', ',', '|')
            .map(delimiter -> new Csv(text, delimiter))
            .filter(csv -> csv.splitRows() > 0)
            .sorted(Comparator.comparingLong(Csv::splitRows).reversed())
            .toList();
    return candidates.isEmpty() ? List.of(new Csv(text, ',')) : candidates;
  }

  /** Every row, or a message that names the one whose quotes do not pair up. */
  public List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    parse(rows, Integer.MAX_VALUE);
    return rows;
  }

  /** The first rows, as far as they can be read. */
  public List<Row> firstRows() {
    List<Row> rows = new ArrayList<>();
    try {
      parse(rows, SAMPLE_ROWS);
      return rows;
    } catch (IOException e) {
      return rows;
    }
  }

  private long splitRows() {
    return firstRows().stream().filter(row -> row.cells().size() > 1).count();
  }

  private void parse(List<Row> rows, int limit) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    int number = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        number++;
        if (!record.stream().allMatch(String::isBlank)) {
          rows.add(new Row(number, record.toList()));
        }
        if (rows.size() == limit) {
          return;
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(
          "row " + (number + 1) + " has a quotation mark that is not closed at the end of its cell",
          e);
    }
  }

  private static boolean startsWith(byte[] file, int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i == file.length || file[i] != (byte) signature[i]) {
        return false;
      }
    }
    return true;
  }
}
