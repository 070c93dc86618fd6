package org.lectern.web.learn.result;

import org.lectern.grader.verdict.Status;

/**
 * The first words of a result.
 *
 * @param tone the class that colours it
 */
public record Headline(String text, String tone) {
  static Headline of(Status status) {
    return switch (status) {
      case CORRECT -> new Headline("Correct", "good");
      case INCORRECT -> new Headline("Not yet", "bad");
      case RECEIVED -> new Headline("Saved", "good");
      case LIMIT -> new Headline("Stopped at a limit", "bad");
      case INVALID -> new Headline("This does not run", "warn");
      case UNSUPPORTED -> new Headline("Lectern cannot run this", "warn");
      case ERROR -> new Headline("Something went wrong on our side", "warn");
    };
  }
}
