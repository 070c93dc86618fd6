package org.lectern.grader.runtime.container;

import jakarta.servlet.http.Cookie;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.runtime.jvm.compile.Bytecode;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Turns an answer's values into text and back, so that they outlast the classes that made them. */
public record ValueSerializer(ProgramInstance answer) {
  private static final ObjectInputFilter BOUNDS =
      ObjectInputFilter.Config.createFilter(
          "maxdepth=200;maxarray=" + (SiteVisit.MAX_STATE_KILOBYTES << 10));

  /** Makes compiled classes serializable, and their static fields restorable. */
  public static void prepare(List<ClassNode> classes) {
    for (ClassNode type : classes) {
      if ((type.access & (Opcodes.ACC_INTERFACE | Opcodes.ACC_ENUM)) != 0) {
        continue;
      }
      if (!type.interfaces.contains("java/io/Serializable")) {
        type.interfaces.add("java/io/Serializable");
      }
      type.fields.removeIf(field -> field.name.equals("serialVersionUID") && field.value != null);
      for (FieldNode field : type.fields) {
        if ((field.access & Opcodes.ACC_STATIC) != 0 && field.value == null) {
          field.access &= ~Opcodes.ACC_FINAL;
        }
      }
      // A fixed version lets a session keep its objects when a method of their class is edited.
      if (type.fields.stream().noneMatch(field -> field.name.equals("serialVersionUID"))) {
        type.fields.add(
            new FieldNode(
                Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "serialVersionUID", "J", null, 1L));
      }
    }
  }

  /** Leaves out each value that cannot be serialized, such as a connection or a lambda. */
  Map<String, String> serialize(Map<String, ? extends @Nullable Object> values) {
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach((name, value) -> serialize(value).ifPresent(text -> texts.put(name, text)));
    return texts;
  }

  /** Leaves out each value whose class has gone or no longer fits. */
  Map<String, @Nullable Object> deserialize(Map<String, String> texts) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    texts.forEach(
        (name, text) -> {
          try (ObjectInputStream in = new Reader(Base64.getDecoder().decode(text))) {
            values.put(name, in.readObject());
          } catch (IOException | ClassNotFoundException | ClassCastException unfit) {
            System.err.println("(" + name + " no longer fits your code, so it was dropped.)");
          }
        });
    return values;
  }

  private static Optional<String> serialize(@Nullable Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException unserializable) {
      return Optional.empty();
    }
    return Optional.of(Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }

  /** Knows the answer's classes, the JDK's and {@link Cookie}, and none of Lectern's. */
  private final class Reader extends ObjectInputStream {
    Reader(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
      setObjectInputFilter(BOUNDS);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass description) throws ClassNotFoundException {
      String name = description.getName();
      String element = name.replaceFirst("^\\[+L(.*);$", "$1");
      if (!answer.has(element)
          && !element.matches("java\\..*|\\[+[A-Z]")
          && !element.equals(Cookie.class.getName())) {
        throw new ClassNotFoundException(name);
      }
      return Class.forName(name, false, answer.type(Bytecode.WRAPPER).getClassLoader());
    }

    @Override
    protected Class<?> resolveProxyClass(String[] interfaces) throws ClassNotFoundException {
      throw new ClassNotFoundException("a proxy");
    }
  }
}
