package org.lectern.web.teach.insight;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Score;

/**
 * The share of all the class's tasks that had been solved at each moment, in a box of 100 by 100.
 *
 * @param line the points of an SVG polyline, which ends at the present
 * @param reach how far across the line goes
 * @param deadlines how far across each lies
 */
public record ProgressCurve(
    String line, int reach, int percentSolved, List<Integer> deadlines, List<Tick> ticks) {
  private static final int WIDTH = 100;

  /** A label under the chart. */
  public record Tick(int at, String label) {}

  static ProgressCurve of(Gradebook book, ZoneId zone, Instant now) {
    List<AssignmentTerms> terms = book.assignments().stream().map(Assignment::terms).toList();
    List<Score> scores =
        book.rows().stream()
            .flatMap(row -> row.results().stream())
            .flatMap(
                result ->
                    IntStream.range(0, result.scores().size())
                        .filter(result::drew)
                        .mapToObj(result.scores()::get))
            .toList();
    List<Instant> solved = scores.stream().flatMap(score -> score.solvedAt().stream()).toList();
    Instant start =
        terms.stream().map(AssignmentTerms::opens).min(Comparator.naturalOrder()).orElse(now);
    Instant end =
        Stream.concat(terms.stream().map(one -> one.lastMinute().plusSeconds(60)), solved.stream())
            .max(Comparator.naturalOrder())
            .orElse(now.plusSeconds(60));
    Axis axis = new Axis(start, Duration.between(start, end));

    int[] solvedAt = new int[WIDTH + 1];
    solved.forEach(moment -> solvedAt[axis.place(moment)]++);
    StringBuilder line = new StringBuilder("0,100");
    int soFar = 0;
    for (int x = 0; x <= axis.place(now); x++) {
      soFar += solvedAt[x];
      line.append(
          String.format(
              Locale.ROOT, " %d,%.1f", x, 100 - 100.0 * soFar / Math.max(1, scores.size())));
    }
    return new ProgressCurve(
        line.toString(),
        axis.place(now),
        (int) (100L * solved.size() / Math.max(1, scores.size())),
        terms.stream().map(one -> axis.place(one.due())).distinct().toList(),
        Stream.of(0, WIDTH / 2, WIDTH).map(x -> axis.tick(x, zone)).toList());
  }

  private record Axis(Instant start, Duration length) {
    int place(Instant moment) {
      double share = (double) Duration.between(start, moment).toMillis() / length.toMillis();
      return (int) Math.max(0, Math.min(WIDTH, Math.ceil(share * WIDTH)));
    }

    Tick tick(int x, ZoneId zone) {
      // The last label is the last minute itself, not the midnight after it.
      Instant moment = start.plus(length.minusMinutes(1).multipliedBy(x).dividedBy(WIDTH));
      String pattern = length.toDays() < 3 ? "EEE HH:mm" : "d MMM";
      return new Tick(
          x, DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(moment.atZone(zone)));
    }
  }
}
