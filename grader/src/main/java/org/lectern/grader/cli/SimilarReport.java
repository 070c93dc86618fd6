package org.lectern.grader.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lectern.grader.similar.MarkedFile;
import org.lectern.grader.submission.report.VerdictText;

/**
 * What {@code similar} prints. Each inner list has the tasks of two learners, the most alike first.
 */
final class SimilarReport {
  private static final int COLUMN = 58;
  private static final int PAIRS_WITH_LINES = 100;

  private SimilarReport() {}

  static String json(List<List<SimilarPair>> ranked) {
    JsonArray all = new JsonArray();
    for (List<SimilarPair> tasks : ranked) {
      SimilarPair best = tasks.get(0);
      JsonObject json = new JsonObject();
      json.addProperty("a", best.a());
      json.addProperty("b", best.b());
      json.addProperty("score", rounded(best));
      json.addProperty("task", best.task());
      JsonObject others = new JsonObject();
      tasks.stream().skip(1).forEach(other -> others.addProperty(other.task(), rounded(other)));
      json.add("other_tasks", others);
      if (all.size() < PAIRS_WITH_LINES) {
        json.add("a_lines", matchingLines(best.filesOfA()));
        json.add("b_lines", matchingLines(best.filesOfB()));
      }
      all.add(json);
    }
    return all + "\n";
  }

  private static BigDecimal rounded(SimilarPair pair) {
    return new BigDecimal(pair.score(), new MathContext(4));
  }

  private static JsonObject matchingLines(List<MarkedFile> files) {
    JsonObject byPath = new JsonObject();
    for (MarkedFile file : files) {
      JsonArray numbers = new JsonArray();
      IntStream.range(0, file.lines().size())
          .filter(file::matchesAt)
          .forEach(index -> numbers.add(index + 1));
      byPath.add(file.path(), numbers);
    }
    return byPath;
  }

  /** The ranking, and then the first pair side by side. */
  static String text(List<List<SimilarPair>> ranked) {
    if (ranked.isEmpty()) {
      return "No two answers share anything but the starter and what many learners wrote.\n";
    }
    StringBuilder text = new StringBuilder();
    for (List<SimilarPair> tasks : ranked) {
      SimilarPair best = tasks.get(0);
      text.append("%3d%%  ".formatted(Math.round(best.score() * 100)))
          .append(VerdictText.oneLine(best.a() + " and " + best.b() + ": " + best.task()))
          .append('\n');
    }
    SimilarPair first = ranked.get(0).get(0);
    List<String> left = column(first.a(), first.filesOfA());
    List<String> right = column(first.b(), first.filesOfB());
    text.append("\nA line with = has a part that matches. To see two others, use --pair.\n\n");
    for (int row = 0; row < Math.max(left.size(), right.size()); row++) {
      String line =
          ("%-" + COLUMN + "s | %s")
              .formatted(
                  row < left.size() ? left.get(row) : "", row < right.size() ? right.get(row) : "");
      text.append(line.stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static List<String> column(String learner, List<MarkedFile> files) {
    List<String> rows = new ArrayList<>();
    for (MarkedFile file : files) {
      wrap("", learner + "/" + file.path(), rows);
      for (int index = 0; index < file.lines().size(); index++) {
        String line =
            file.lines().get(index).stream()
                .map(MarkedFile.MarkedText::text)
                .collect(Collectors.joining());
        wrap(file.matchesAt(index) ? "= " : "  ", line, rows);
      }
    }
    return rows;
  }

  private static void wrap(String margin, String line, List<String> rows) {
    // A learner's control characters must not reach the terminal.
    int[] letters =
        line.replace("\t", "  ").replaceAll("[\\p{Cc}\\p{Cf}]", "?").codePoints().toArray();
    int width = COLUMN - margin.length();
    for (int at = 0; at == 0 || at < letters.length; at += width) {
      rows.add(margin + new String(letters, at, Math.min(width, letters.length - at)));
    }
  }
}
