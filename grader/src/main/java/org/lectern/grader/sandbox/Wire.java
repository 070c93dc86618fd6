package org.lectern.grader.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.runtime.CodeLocation;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Verdict;

/** The worker protocol. A message is one byte for its type, four for its length, and then JSON. */
public final class Wire {
  /** Above the largest exercise or result, and well below a worker's heap. */
  static final int MAX_BYTES = 16 << 20;

  private static final Gson GSON = gson(false);

  /** Each request travels as itself, and each finished reply as its result. */
  private static final List<Class<?>> TYPES =
      List.of(
          Ready.class,
          Started.class,
          Busy.class,
          Reply.Stopped.class,
          Request.Grade.class,
          Verdict.class,
          Request.Run.class,
          Output.class,
          Request.Review.class,
          Judge.Review.class,
          Request.Visit.class,
          SiteVisit.Result.class,
          Request.Console.class,
          ConsoleEntry.Result.class,
          SampleWanted.class,
          Request.Export.class,
          ExportedProject.class);

  private final DataInputStream in;
  private final DataOutputStream out;

  /** The worker has started. */
  record Ready() {}

  /** The exercise is prepared, and the learner's time starts now, with {@link Judge#extraTime}. */
  record Started(long extraMillis) {}

  /** The reply to a request that brought a {@link SampleWantedException}. */
  public record SampleWanted() {}

  /** Where the answer is, in case the worker gets no further. */
  record Busy(@Nullable CodeLocation location) {}

  Wire(InputStream in, OutputStream out) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.out = new DataOutputStream(new BufferedOutputStream(out));
  }

  /** A request or a reply as bytes, for another machine. */
  public static byte[] encode(Object message) throws IOException {
    return encode(message, GSON);
  }

  /** A request as bytes, for a machine that has asked for its sample. */
  public static byte[] encodeWithSample(Request<?> request) throws IOException {
    return encode(request, gson(true));
  }

  private static Gson gson(boolean withSample) {
    return ExerciseJson.builder()
        .registerTypeAdapter(DatabaseScripts.class, new SampleJson(withSample))
        .disableHtmlEscaping()
        .create();
  }

  private static byte[] encode(Object message, Gson gson) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (!new Wire(InputStream.nullInputStream(), bytes).send(message, gson)) {
      throw new IOException("it is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
    }
    return bytes.toByteArray();
  }

  public static Request<?> decodeRequest(byte[] bytes) throws IOException {
    return (Request<?>) reading(bytes).receive(Request.class);
  }

  public static <R> Reply<R> decodeReply(byte[] bytes, Class<R> resultType) throws IOException {
    Object message = reading(bytes).receive(resultType, Reply.Stopped.class, SampleWanted.class);
    if (message instanceof SampleWanted) {
      throw new SampleWantedException();
    }
    return reply(message, resultType);
  }

  private static Wire reading(byte[] bytes) {
    return new Wire(new ByteArrayInputStream(bytes), OutputStream.nullOutputStream());
  }

  /** The first message of a type is slow to write. This pays that cost early, and sends nothing. */
  static void warmUp(Object message) {
    GSON.toJson(message, Writer.nullWriter());
  }

  /** Sends a message, unless it is too large. */
  boolean send(Object message) throws IOException {
    return send(message, GSON);
  }

  boolean sendWithSample(Request<?> request) throws IOException {
    return send(request, gson(true));
  }

  private synchronized boolean send(Object message, Gson gson) throws IOException {
    Object body = message instanceof Reply.Done<?> done ? done.result() : message;
    byte[] json = gson.toJson(body).getBytes(UTF_8);
    if (json.length > MAX_BYTES) {
      return false;
    }
    out.writeByte(TYPES.indexOf(body.getClass()));
    out.writeInt(json.length);
    out.write(json);
    out.flush();
    return true;
  }

  /** Converts a received result, or a {@link Reply.Stopped}, to a reply. */
  static <R> Reply<R> reply(Object message, Class<R> resultType) {
    return message instanceof Reply.Stopped<?> stop
        ? new Reply.Stopped<>(stop.status(), stop.message(), stop.detail(), stop.position())
        : new Reply.Done<>(resultType.cast(message));
  }

  /**
   * Waits for a message of an expected type. A worker is not trusted, so anything else is an {@link
   * IOException}, as is the end of the stream.
   */
  Object receive(Class<?>... expected) throws IOException {
    int type = in.readUnsignedByte();
    if (type >= TYPES.size()
        || Stream.of(expected).noneMatch(each -> each.isAssignableFrom(TYPES.get(type)))) {
      throw new StreamCorruptedException("unexpected message type " + type);
    }
    int length = in.readInt();
    if (length < 0 || length > MAX_BYTES) {
      throw new StreamCorruptedException("a message of " + length + " bytes");
    }
    byte[] json = new byte[length];
    in.readFully(json);
    try {
      return Objects.requireNonNull(GSON.fromJson(new String(json, UTF_8), TYPES.get(type)));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (RuntimeException e) {
      // Gson wraps some faults in its own exceptions, and those of a record's constructor in
      // others.
      throw new IOException("a malformed message", e);
    }
  }
}
