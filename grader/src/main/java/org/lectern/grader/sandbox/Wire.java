package org.lectern.grader.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;

/** The worker protocol. A message is one byte for its type, four for its length, and then JSON. */
final class Wire {
  /** Above the largest exercise or result, and well below a worker's heap. */
  static final int MAX_BYTES = 16 << 20;

  private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();
  private static final List<Class<?>> TYPES =
      List.of(
          Request.class,
          Reply.Ready.class,
          Reply.Started.class,
          Reply.Graded.class,
          Reply.Ran.class,
          Reply.Reviewed.class,
          Reply.Stopped.class,
          Reply.Visited.class,
          Reply.Taken.class,
          Reply.Busy.class);

  private final DataInputStream in;
  private final DataOutputStream out;

  Wire(InputStream in, OutputStream out) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.out = new DataOutputStream(new BufferedOutputStream(out));
  }

  /** Does the slow part of sending the first message of a type, for one that must not wait. */
  static void rehearse(Object message) {
    GSON.toJson(message, Writer.nullWriter());
  }

  /** Sends a message, unless it is too large. */
  boolean send(Object message) throws IOException {
    byte[] json = GSON.toJson(message).getBytes(UTF_8);
    if (json.length > MAX_BYTES) {
      return false;
    }
    out.writeByte(TYPES.indexOf(message.getClass()));
    out.writeInt(json.length);
    out.write(json);
    out.flush();
    return true;
  }

  /** Waits for a message. Anything else, or the end of the stream, is an {@link IOException}. */
  <T> T receive(Class<T> expected) throws IOException {
    int type = in.readUnsignedByte();
    if (type >= TYPES.size() || !expected.isAssignableFrom(TYPES.get(type))) {
      throw new StreamCorruptedException("unexpected message type " + type);
    }
    int length = in.readInt();
    if (length < 0 || length > MAX_BYTES) {
      throw new StreamCorruptedException("a message of " + length + " bytes");
    }
    byte[] json = new byte[length];
    in.readFully(json);
    try {
      return expected.cast(
          Objects.requireNonNull(GSON.fromJson(new String(json, UTF_8), TYPES.get(type))));
    } catch (RuntimeException e) {
      // Gson wraps some faults in its own exceptions, and those of a record's constructor in
      // others.
      throw new IOException("a malformed message", e);
    }
  }
}
