package org.lectern.grader.kind.sql.definition;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Counterexample;

/** Feedback on how an answer differs from the solution, most often in its definitions. */
public record DefinitionDifference(
    String summary, @Nullable Counterexample evidence, String advice) {
  /** A difference that the learner can see with SHOW or DESCRIBE. */
  static Optional<DefinitionDifference> of(String difference, String advice) {
    return saying("Your answer runs, but " + difference + ".", advice);
  }

  public static Optional<DefinitionDifference> saying(String summary, String advice) {
    return Optional.of(new DefinitionDifference(summary, null, advice));
  }

  /** The first difference that a check finds in any of the items. */
  static <T> Optional<DefinitionDifference> first(
      Collection<T> items, Function<T, Optional<DefinitionDifference>> check) {
    return items.stream().map(check).flatMap(Optional::stream).findFirst();
  }

  /** The first fact that a table or an account lacks, or else the first that it should not have. */
  static Optional<DefinitionDifference> inFacts(
      String owner, Collection<String> wanted, Collection<String> given, String advice) {
    Optional<String> missing = wanted.stream().filter(fact -> !given.contains(fact)).findFirst();
    Optional<String> extra = given.stream().filter(fact -> !wanted.contains(fact)).findFirst();
    return missing.isPresent()
        ? of(owner + " lacks " + missing.get(), advice)
        : extra.flatMap(fact -> of(owner + " should not have " + fact, advice));
  }
}
