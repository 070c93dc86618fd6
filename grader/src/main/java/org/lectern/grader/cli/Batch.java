package org.lectern.grader.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.lectern.grader.text.UserFacingException;

/** Answers each line of a file, on every worker at once, and prints the replies in order. */
final class Batch {
  /** How far the workers may run ahead of one slow answer. */
  private static final int WINDOW = 256;

  private Batch() {}

  static void answer(Path file, int workers, Function<BatchLine, String> reply, PrintWriter out) {
    Iterator<String> lines = UserFacingException.unlessReadable(file).lines().iterator();
    ExecutorService threads = Executors.newFixedThreadPool(workers);
    try {
      Queue<CompletableFuture<String>> pending = new ArrayDeque<>();
      for (int number = 1; lines.hasNext(); number++) {
        String line = lines.next();
        String place = file + ":" + number;
        if (!line.isBlank()) {
          pending.add(
              CompletableFuture.supplyAsync(
                  () -> reply.apply(BatchLine.parse(line, place)), threads));
        }
        if (pending.size() == WINDOW) {
          print(pending.remove(), out);
        }
      }
      pending.forEach(answer -> print(answer, out));
    } finally {
      threads.shutdownNow();
    }
  }

  private static void print(CompletableFuture<String> reply, PrintWriter out) {
    out.print(reply.join() + "\n");
    if (out.checkError()) {
      throw new UserFacingException("Standard output is closed or full, so the batch stops here.");
    }
  }
}
