package org.lectern.grader.course;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An exercise's options as its author wrote them. A single value is a list of one. */
public record WrittenOptions(Map<String, List<String>> values) {
  public static final WrittenOptions NONE = new WrittenOptions(Map.of());

  public Set<String> names() {
    return values.keySet();
  }

  public List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  public @Nullable String first(String name) {
    return all(name).isEmpty() ? null : all(name).get(0);
  }

  /** Refuses any other option. In the message, {@code %s} stands for its name. */
  public void allowOnly(List<String> known, String message) {
    for (String name : names()) {
      if (!known.contains(name)) {
        throw fault(message.formatted(name));
      }
    }
  }

  /** The options as a record of the format, or else as {@link ExerciseOptions.Invalid}. */
  public ExerciseOptions readBy(ExerciseFormat format) {
    try {
      return format.readOptions(this);
    } catch (BrokenExerciseException wrong) {
      return new ExerciseOptions.Invalid(String.valueOf(wrong.getMessage()));
    }
  }

  public static BrokenExerciseException fault(String message) {
    return new BrokenExerciseException("exercise.md: " + message);
  }
}
