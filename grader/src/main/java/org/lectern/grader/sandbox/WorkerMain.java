package org.lectern.grader.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Status;

/** The program that a worker JVM runs: it answers requests until its parent's pipe closes. */
public final class WorkerMain {
  private static final long STACK_BYTES = 32 << 20;

  /** Left to itself, the JVM grows its heap and keeps old answers' classes for a long time. */
  private static final int COLLECT_EVERY = 300;

  private final Wire wire;
  private final BlockingQueue<Request<?>> requests = new LinkedBlockingQueue<>();
  private final JudgeCache judges = new JudgeCache();

  private WorkerMain(Wire wire) {
    this.wire = wire;
  }

  public static void main(String[] args) {
    Wire wire =
        new Wire(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
    // Only the wire may reach the real streams, so that nothing printed can pass for a verdict.
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    WorkerMain worker = new WorkerMain(wire);
    new Thread(null, worker::serve, "judge", STACK_BYTES).start();
    worker.listen();
  }

  /** Keeps reading while an answer runs, so that even a busy worker ends with its parent. */
  private void listen() {
    try {
      while (true) {
        try {
          requests.add((Request<?>) wire.receive(Request.class));
        } catch (SampleWantedException e) {
          wire.send(new Wire.SampleWanted());
        }
      }
    } catch (IOException parentGone) {
      Runtime.getRuntime().halt(0);
    }
  }

  private void serve() {
    LineReporter reporter = new LineReporter(wire, Thread.currentThread());
    new Thread(reporter::run, "line-reporter").start();
    try {
      wire.send(new Wire.Ready());
      for (long served = 1; ; served++) {
        if (served % COLLECT_EVERY == 0) {
          System.gc();
        }
        if (!wire.send(answer(requests.take(), reporter))) {
          wire.send(
              new Reply.Stopped<>(
                  Status.LIMIT,
                  "The output is larger than the limit of " + (Wire.MAX_BYTES >> 20) + " MB."));
        }
      }
    } catch (OutOfMemoryError e) {
      Runtime.getRuntime().halt(Worker.OUT_OF_MEMORY);
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      // A kind that broke may have left state behind, so this worker takes no more answers.
      e.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }

  private <R> Reply<R> answer(Request<R> request, LineReporter reporter) throws IOException {
    try {
      if (request instanceof Request.Export export) {
        wire.send(new Wire.Started(0));
        return new Reply.Done<>(request.resultType().cast(export.perform()));
      }
      Judge judge = judges.of(request.exercise());
      if (request instanceof Request.Grade) {
        request.exercise().checkOptions();
        judge.prepareToGrade();
      }
      wire.send(new Wire.Started(judge.extraTime().toMillis()));
      reporter.watch(judge);
      return new Reply.Done<>(request.perform(judge));
    } catch (BrokenExerciseException fault) {
      return new Reply.Stopped<>(
          Status.ERROR,
          "The exercise " + request.exercise().id() + " is at fault.",
          String.valueOf(fault.getMessage()),
          null);
    } finally {
      reporter.watch(null);
      judges.forgetAnswer();
    }
  }
}
