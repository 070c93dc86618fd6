package org.lectern.grader.java.servlet;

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
import org.lectern.grader.java.guard.Folder;
import org.lectern.grader.java.jdbc.Server;
import org.lectern.grader.java.run.Instance;

/**
 * All that a site remembers between two requests.
 *
 * @param code a fingerprint of the code that made the fields and the application's attributes
 * @param files in Base64, by path
 */
record Memory(
    int code,
    String database,
    Map<String, String> files,
    List<Memory.Visitor> sessions,
    Map<String, String> application,
    Map<String, String> fields) {
  static final Memory EMPTY = new Memory(0, "", Map.of(), List.of(), Map.of(), Map.of());

  /** One session. */
  record Visitor(
      String id, long created, long accessed, int seconds, Map<String, String> attributes) {}

  /** A static field, or one of a servlet. */
  private record Slot(Field field, @Nullable Object owner) {}

  static Memory of(int code, Instance answer, Container site)
      throws IOException, IllegalAccessException {
    Freezer freezer = new Freezer(answer);
    List<Visitor> sessions = new ArrayList<>();
    for (Session session : site.sessions().live()) {
      sessions.add(
          new Visitor(
              session.getId(),
              session.getCreationTime(),
              session.accessed(),
              session.getMaxInactiveInterval(),
              freezer.freeze(session.attributes().copy())));
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (Map.Entry<String, Slot> slot : slots(answer, site).entrySet()) {
      fields.put(slot.getKey(), slot.getValue().field().get(slot.getValue().owner()));
    }
    Map<String, String> files = new TreeMap<>();
    for (Path path : Folder.contents()) {
      files.put(
          Files.isDirectory(path) ? path + "/" : path.toString(),
          Files.isDirectory(path)
              ? ""
              : Base64.getEncoder().encodeToString(Files.readAllBytes(path)));
    }
    return new Memory(
        code,
        Server.dump(),
        files,
        sessions,
        freezer.freeze(site.application().attributes().copy()),
        freezer.freeze(fields));
  }

  /** Puts back what lies outside the server: the database and the files. */
  void restoreStorage() throws IOException {
    Server.restore(database);
    Folder.empty();
    for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
      if (file.getKey().endsWith("/")) {
        Files.createDirectories(Folder.of(file.getKey()));
      } else {
        Files.write(Folder.of(file.getKey()), Base64.getDecoder().decode(file.getValue()));
      }
    }
  }

  /** Puts back what a real server would lose when new code is deployed. */
  void restoreObjects(Instance answer, Container site) throws IllegalAccessException {
    Freezer freezer = new Freezer(answer);
    freezer.thaw(application).forEach(site.application().attributes()::set);
    Map<String, @Nullable Object> values = freezer.thaw(fields);
    for (Map.Entry<String, Slot> slot : slots(answer, site).entrySet()) {
      if (values.containsKey(slot.getKey())) {
        slot.getValue().field().set(slot.getValue().owner(), values.get(slot.getKey()));
      }
    }
  }

  void restoreSessions(Instance answer, Container site) {
    for (Visitor visitor : sessions) {
      Session session = site.sessions().open(visitor.id(), visitor.created());
      session.access(visitor.accessed());
      session.setMaxInactiveInterval(visitor.seconds());
      new Freezer(answer).thaw(visitor.attributes()).forEach(session.attributes()::set);
    }
  }

  private static Map<String, Slot> slots(Instance answer, Container site) {
    Map<String, Slot> slots = new TreeMap<>();
    for (Class<?> type : answer.classes()) {
      for (Field field : type.getDeclaredFields()) {
        field.setAccessible(true);
        String name = type.getName() + "." + field.getName();
        if (!Modifier.isStatic(field.getModifiers())) {
          site.servlets().stream()
              .filter(type::isInstance)
              .forEach(
                  servlet ->
                      slots.put(
                          servlet.getClass().getName() + ":" + name, new Slot(field, servlet)));
        } else if (!Modifier.isFinal(field.getModifiers()) && !field.isSynthetic()) {
          slots.put(name, new Slot(field, null));
        }
      }
    }
    return slots;
  }
}
