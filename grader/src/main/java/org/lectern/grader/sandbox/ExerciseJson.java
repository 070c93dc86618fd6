package org.lectern.grader.sandbox;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import org.lectern.grader.course.ExerciseFormat;
import org.lectern.grader.kind.registry.Kinds;

/** How the parts of an exercise that differ by kind are written as JSON. */
final class ExerciseJson {
  private ExerciseJson() {}

  static GsonBuilder builder() {
    JsonSerializer<ExerciseFormat> toName = (kind, type, json) -> new JsonPrimitive(kind.name());
    JsonDeserializer<ExerciseFormat> byName = (name, type, json) -> Kinds.named(name.getAsString());
    return new GsonBuilder()
        .registerTypeHierarchyAdapter(ExerciseFormat.class, toName)
        .registerTypeHierarchyAdapter(ExerciseFormat.class, byName);
  }
}
