package org.lectern.grader.sandbox;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.util.List;
import org.lectern.grader.course.ExerciseFormat;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.kind.registry.Kinds;

/** How the parts of an exercise that differ by kind are written as JSON. */
final class ExerciseJson {
  private ExerciseJson() {}

  static GsonBuilder builder() {
    JsonSerializer<ExerciseFormat> toName = (kind, type, json) -> new JsonPrimitive(kind.name());
    JsonDeserializer<ExerciseFormat> byName = (name, type, json) -> Kinds.named(name.getAsString());
    JsonSerializer<ExerciseOptions> withClass =
        (options, type, json) -> json.serialize(List.of(options.getClass().getName(), options));
    JsonDeserializer<ExerciseOptions> byClass =
        (pair, type, json) ->
            json.deserialize(
                pair.getAsJsonArray().get(1),
                optionsClass(pair.getAsJsonArray().get(0).getAsString()));
    return new GsonBuilder()
        .registerTypeAdapter(ExerciseOptions.class, withClass)
        .registerTypeAdapter(ExerciseOptions.class, byClass)
        .registerTypeHierarchyAdapter(ExerciseFormat.class, toName)
        .registerTypeHierarchyAdapter(ExerciseFormat.class, byName);
  }

  /** Nothing of the class runs until it is known to be a kind's options. */
  private static Class<?> optionsClass(String name) {
    try {
      return Class.forName(name, false, ExerciseJson.class.getClassLoader())
          .asSubclass(ExerciseOptions.class);
    } catch (ClassNotFoundException e) {
      throw new JsonParseException(e);
    }
  }
}
