package org.lectern.web.teach.route;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lectern.web.http.HttpReply;
import org.lectern.web.store.classes.Member.Seat;

/**
 * One address under {@code /classes}.
 *
 * @param pattern {@code #} stands for an id, and the first is the class's
 * @param seats who in that class may call it; empty where the address names no class
 */
public record ClassRoute(String method, String pattern, Set<Seat> seats, ClassPage page) {
  /** Answers a request that the route has admitted. */
  public interface ClassPage {
    HttpReply handle(ClassRequest request);
  }

  /** The ids in a path, if it is this route's. */
  Optional<List<Long>> match(String path) {
    if (!path.matches(pattern.replace(".", "\\.").replace("#", "[0-9]{1,18}"))) {
      return Optional.empty();
    }
    return Optional.of(
        Arrays.stream(path.split("/", -1))
            .filter(part -> part.matches("[0-9]+"))
            .map(Long::valueOf)
            .toList());
  }
}
