package org.lectern.web.teach.insight;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.scoring.Points;

/** How many learners have each tenth of the points. The last tenth includes full marks. */
public record ScoreHistogram(List<Band> bands, int medianPercent) {
  private static final int BANDS = 10;

  /** {@code height} is in per cent of the fullest band's. */
  public record Band(int from, int learners, int height) {}

  static ScoreHistogram of(Gradebook book) {
    Points possible = book.possible();
    int[] percents =
        book.rows().stream().mapToInt(row -> row.points().percentOf(possible)).sorted().toArray();
    int[] counts = new int[BANDS];
    Arrays.stream(percents).forEach(percent -> counts[Math.min(BANDS - 1, percent / BANDS)]++);
    int fullest = Math.max(1, Arrays.stream(counts).max().orElse(0));
    int size = percents.length;
    return new ScoreHistogram(
        IntStream.range(0, BANDS)
            .mapToObj(band -> new Band(band * BANDS, counts[band], 100 * counts[band] / fullest))
            .toList(),
        size == 0 ? 0 : (percents[(size - 1) / 2] + percents[size / 2]) / 2);
  }
}
