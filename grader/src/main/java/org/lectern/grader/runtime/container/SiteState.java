package org.lectern.grader.runtime.container;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/**
 * All that a site remembers between two requests.
 *
 * @param code a fingerprint of the code that made the fields and the application's attributes
 * @param files in Base64, by path
 */
record SiteState(
    int code,
    String database,
    Map<String, String> files,
    List<SiteState.SavedSession> sessions,
    Map<String, String> application,
    Map<String, String> fields) {
  static final SiteState EMPTY = new SiteState(0, "", Map.of(), List.of(), Map.of(), Map.of());

  record SavedSession(
      String id, long created, long accessed, int seconds, Map<String, String> attributes) {}

  /** A static field, or one of a servlet. */
  private record Slot(Field field, @Nullable Object owner) {}

  static SiteState of(int code, ProgramInstance answer, ServletContainer site)
      throws IOException, IllegalAccessException {
    ValueSerializer serializer = new ValueSerializer(answer);
    List<SavedSession> sessions = new ArrayList<>();
    for (SiteSession session : site.sessions().live()) {
      sessions.add(
          new SavedSession(
              session.getId(),
              session.getCreationTime(),
              session.accessed(),
              session.getMaxInactiveInterval(),
              serializer.serialize(session.attributes().copy())));
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (Map.Entry<String, Slot> slot : slots(answer, site).entrySet()) {
      fields.put(slot.getKey(), slot.getValue().field().get(slot.getValue().owner()));
    }
    Map<String, String> files = new TreeMap<>();
    for (Path path : MemoryFolder.contents()) {
      if (Files.isDirectory(path)) {
        files.put(path + "/", "");
      } else {
        files.put(path.toString(), Base64.getEncoder().encodeToString(Files.readAllBytes(path)));
      }
    }
    return new SiteState(
        code,
        JdbcServer.dump(),
        files,
        sessions,
        serializer.serialize(site.application().attributes().copy()),
        serializer.serialize(fields));
  }

  /** Puts back what lies outside the server: the database and the files. */
  void restoreStorage() throws IOException {
    JdbcServer.restore(database);
    MemoryFolder.empty();
    for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
      if (file.getKey().endsWith("/")) {
        Files.createDirectories(MemoryFolder.of(file.getKey()));
      } else {
        Files.write(MemoryFolder.of(file.getKey()), Base64.getDecoder().decode(file.getValue()));
      }
    }
  }

  /** Puts back what a real server would lose when new code is deployed. */
  void restoreObjects(ProgramInstance answer, ServletContainer site) throws IllegalAccessException {
    ValueSerializer serializer = new ValueSerializer(answer);
    serializer.deserialize(application).forEach(site.application().attributes()::set);
    Map<String, @Nullable Object> values = serializer.deserialize(fields);
    for (Map.Entry<String, Slot> slot : slots(answer, site).entrySet()) {
      if (values.containsKey(slot.getKey())) {
        slot.getValue().field().set(slot.getValue().owner(), values.get(slot.getKey()));
      }
    }
  }

  void restoreSessions(ProgramInstance answer, ServletContainer site) {
    for (SavedSession saved : sessions) {
      SiteSession session = site.sessions().open(saved.id(), saved.created());
      session.access(saved.accessed());
      session.setMaxInactiveInterval(saved.seconds());
      new ValueSerializer(answer)
          .deserialize(saved.attributes())
          .forEach(session.attributes()::set);
    }
  }

  private static Map<String, Slot> slots(ProgramInstance answer, ServletContainer site) {
    Map<String, Slot> slots = new TreeMap<>();
    for (Class<?> type : answer.classes()) {
      for (Field field : type.getDeclaredFields()) {
        field.setAccessible(true);
        String name = type.getName() + "." + field.getName();
        if (!Modifier.isStatic(field.getModifiers())) {
          for (Object servlet : site.servlets()) {
            if (type.isInstance(servlet)) {
              slots.put(servlet.getClass().getName() + ":" + name, new Slot(field, servlet));
            }
          }
        } else if (!Modifier.isFinal(field.getModifiers()) && !field.isSynthetic()) {
          slots.put(name, new Slot(field, null));
        }
      }
    }
    return slots;
  }
}
