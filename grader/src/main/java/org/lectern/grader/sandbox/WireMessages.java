package org.lectern.grader.sandbox;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Requests and replies as the {@link Wire} has them, one to an array, for another machine. */
public final class WireMessages {
  private WireMessages() {}

  public static byte[] bytes(Object requestOrReply) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (!new Wire(InputStream.nullInputStream(), bytes).send(requestOrReply)) {
      throw new IOException("it is larger than the limit of " + (Wire.MAX_BYTES >> 20) + " MB");
    }
    return bytes.toByteArray();
  }

  public static Request<?> request(byte[] bytes) throws IOException {
    return reading(bytes).receiveRequest();
  }

  public static <R> Reply<R> reply(byte[] bytes, Class<R> resultType) throws IOException {
    return Wire.reply(reading(bytes).receive(resultType, Reply.Stopped.class), resultType);
  }

  private static Wire reading(byte[] bytes) {
    return new Wire(new ByteArrayInputStream(bytes), OutputStream.nullOutputStream());
  }
}
