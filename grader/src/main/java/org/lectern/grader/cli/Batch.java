package org.lectern.grader.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lectern.grader.text.TextFile;
import org.lectern.grader.text.UserFacingException;
import org.lectern.grader.workshop.ParallelTasks;
import org.lectern.grader.workshop.Workshop;

/** Answers each line of a file, on every worker at once, and prints the replies in order. */
final class Batch {
  private Batch() {}

  static void answer(
      Path file, Workshop workshop, Function<BatchLine, JsonObject> reply, PrintWriter out) {
    List<String> lines = TextFile.readOrExplain(file).lines().toList();
    ParallelTasks.run(
        workshop,
        IntStream.range(0, lines.size()).filter(i -> !lines.get(i).isBlank()).boxed().toList(),
        i -> reply.apply(BatchLine.parse(lines.get(i), file + ":" + (i + 1))),
        (i, json) -> {
          out.print(json + "\n");
          if (out.checkError()) {
            throw new UserFacingException(
                "Standard output is closed or full, so the batch stops here.");
          }
        });
  }
}
