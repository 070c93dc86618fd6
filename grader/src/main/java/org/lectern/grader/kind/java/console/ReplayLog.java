package org.lectern.grader.kind.java.console;

import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import org.lectern.grader.runtime.jvm.guard.RunBudget;

/**
 * Records what a program reads from the clock, and plays it back when the program runs again. The
 * public methods are called by the rewritten bytecode.
 */
public final class ReplayLog {
  /** So that a loop that watches the clock meets the step limit before it fills the heap. */
  private static final int STEPS_PER_READING = 2_000;

  /** Stored consoles rely on this track holding only direct calls of a fixed set of methods. */
  private static ReplayLog first = new ReplayLog(new ArrayList<>());

  private static ReplayLog second = new ReplayLog(new ArrayList<>());
  private static Runnable atEntry = () -> {};

  private final List<String> readings;
  private int place;

  private ReplayLog(List<String> readings) {
    this.readings = readings;
  }

  /** Plays back what the tracks hold, and adds what is read after that. */
  static void start(List<String> firstTrack, List<String> secondTrack, Runnable beforeEachEntry) {
    first = new ReplayLog(firstTrack);
    second = new ReplayLog(secondTrack);
    atEntry = beforeEachEntry;
  }

  static void stop() {
    start(new ArrayList<>(), new ArrayList<>(), () -> {});
  }

  public static void entry() {
    atEntry.run();
  }

  public static String read(String fresh, boolean firstTrack) {
    RunBudget.charge(STEPS_PER_READING);
    ReplayLog track = firstTrack ? first : second;
    if (track.place == track.readings.size()) {
      track.readings.add(fresh);
    }
    return track.readings.get(track.place++);
  }

  public static long read(long fresh, boolean firstTrack) {
    return Long.parseLong(read(Long.toString(fresh), firstTrack));
  }

  /** Reads a calendar, a file's time or an instant. */
  public static Object moment(Object fresh) {
    if (fresh instanceof Calendar calendar) {
      calendar.setTimeInMillis(read(calendar.getTimeInMillis(), false));
      return calendar;
    }
    Instant instant = Instant.parse(read(fresh.toString(), false));
    return fresh instanceof FileTime ? FileTime.from(instant) : instant;
  }
}
