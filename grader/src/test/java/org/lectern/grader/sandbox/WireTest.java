package org.lectern.grader.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Table;
import org.lectern.grader.verdict.Verdict;

class WireTest {
  private static final Reply<Output> REPLY =
      new Reply.Done<>(
          new Output(
              List.of(new Table("", List.of("a"), List.of(Arrays.asList("é\n", null)))),
              "x",
              new Failure(Status.LIMIT, "m", new Position(1, 2))));

  private static byte[] encode(Object message) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new Wire(InputStream.nullInputStream(), bytes).send(message);
    return bytes.toByteArray();
  }

  private static Reply<Output> decode(byte[] bytes) throws IOException {
    return Wire.decodeReply(bytes, Output.class);
  }

  @Test
  void replyArrivesWhole() throws IOException {
    assertThat(decode(encode(REPLY))).isEqualTo(REPLY);
  }

  @Property(seed = "1", tries = 200)
  void anyTextArrivesUnchanged(@ForAll String text) throws IOException {
    Reply<Output> reply = new Reply.Stopped<>(Status.INVALID, text);
    assertThat(decode(encode(reply))).isEqualTo(reply);
  }

  @Property(seed = "2", tries = 1000)
  void damagedMessageIsAReplyOrAnIoError(
      @ForAll @IntRange(max = 9999) int place, @ForAll @Size(min = 1, max = 6) byte[] damage)
      throws IOException {
    byte[] bytes = encode(REPLY);
    System.arraycopy(damage, 0, bytes, place % (bytes.length - damage.length), damage.length);
    Object outcome;
    try {
      outcome = decode(bytes);
    } catch (IOException e) {
      outcome = e;
    }
    assertThat(outcome).isInstanceOfAny(Reply.class, IOException.class);
  }

  @Test
  void resultOfAnotherRequestIsRefused() {
    assertThatThrownBy(() -> Wire.decodeReply(encode(REPLY), Verdict.class))
        .isInstanceOf(IOException.class);
  }

  @Test
  void answerOfSeveralFilesArrivesWhole() throws IOException {
    AnswerFiles answer = new AnswerFiles(Map.of("a/One.java", "é", "two.jsp", ""));
    Request.Grade request = new Request.Grade(WorkerPoolTest.JAVA, answer);
    assertThat(Wire.decodeRequest(encode(request))).isEqualTo(request);
  }

  @Test
  void hugeLengthIsRefusedBeforeItIsRead() {
    assertThatThrownBy(() -> decode(new byte[] {3, 127, 0, 0, 0})).hasMessageContaining("bytes");
  }

  @Test
  void hugeMessageIsNotSent() throws IOException {
    assertThat(encode(new Reply.Stopped<>(Status.LIMIT, "x".repeat(Wire.MAX_BYTES)))).isEmpty();
  }
}
