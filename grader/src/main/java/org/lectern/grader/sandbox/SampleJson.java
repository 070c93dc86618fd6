package org.lectern.grader.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.lang.reflect.Type;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.course.SqlDialect;

/**
 * How a sample travels. A large one is named by its digest, and its scripts are sent only to a
 * receiver that asks for them.
 *
 * @param whole whether to write the scripts of a large sample too
 */
record SampleJson(boolean whole)
    implements JsonSerializer<DatabaseScripts>, JsonDeserializer<DatabaseScripts> {
  private static final Map<DatabaseScripts, String> DIGESTS =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final Map<String, SoftReference<DatabaseScripts>> RECEIVED =
      new ConcurrentHashMap<>();

  @Override
  public JsonElement serialize(DatabaseScripts sample, Type type, JsonSerializationContext json) {
    JsonObject fields = new JsonObject();
    if (sample.isLarge()) {
      fields.addProperty("digest", DIGESTS.computeIfAbsent(sample, SampleJson::digest));
    }
    if (whole || !sample.isLarge()) {
      fields.addProperty("name", sample.name());
      fields.addProperty("schema", sample.schema());
      fields.addProperty("data", sample.data());
      fields.add("dialect", json.serialize(sample.dialect()));
    }
    return fields;
  }

  @Override
  public DatabaseScripts deserialize(
      JsonElement element, Type type, JsonDeserializationContext json) {
    JsonObject fields = element.getAsJsonObject();
    String digest = text(fields, "digest");
    SoftReference<DatabaseScripts> kept = digest == null ? null : RECEIVED.get(digest);
    DatabaseScripts known = kept == null ? null : kept.get();
    if (known != null) {
      return known;
    } else if (!fields.has("name")) {
      throw new UncheckedIOException(new SampleWantedException());
    }
    DatabaseScripts sample =
        new DatabaseScripts(
            fields.get("name").getAsString(),
            text(fields, "schema"),
            text(fields, "data"),
            json.deserialize(fields.get("dialect"), SqlDialect.class));
    if (digest != null) {
      RECEIVED.put(digest, new SoftReference<>(sample));
    }
    return sample;
  }

  private static @Nullable String text(JsonObject fields, String name) {
    return fields.has(name) ? fields.get(name).getAsString() : null;
  }

  private static String digest(DatabaseScripts sample) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (String part :
          Arrays.asList(sample.name(), sample.schema(), sample.data(), sample.dialect().word())) {
        digest.update((part == null ? "-" : part.length() + ":" + part).getBytes(UTF_8));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
