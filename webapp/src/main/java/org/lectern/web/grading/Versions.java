package org.lectern.web.grading;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializer;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Question;
import org.lectern.web.store.Item;
import org.lectern.web.store.Secret;

/** A digest of all that decides the verdict on an item, which is the same on every node. */
final class Versions {
  /** The order of a map's entries can differ from one JVM to the next. */
  private static final JsonSerializer<Map<?, ?>> SORTED =
      (map, type, context) -> {
        JsonObject sorted = new JsonObject();
        new TreeMap<Object, Object>(map)
            .forEach((key, value) -> sorted.add(key.toString(), context.serialize(value)));
        return sorted;
      };

  private static final Gson JSON =
      new GsonBuilder().registerTypeHierarchyAdapter(Map.class, SORTED).create();

  private Versions() {}

  static String of(Course course, Item item) {
    Optional<?> judgedBy =
        switch (item.type()) {
          case EXERCISE -> course.exercise(item.id()).map(ExerciseEntry::exercise);
          case QUESTION -> course.question(item.id()).map(Question::form);
        };
    return judgedBy.map(found -> Secret.hash("version", JSON.toJson(found))).orElse("removed");
  }
}
