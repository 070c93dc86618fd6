package org.lectern.grader.sandbox;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.ExportOrder;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Verdict;

/**
 * One call of a {@link Judge}. It carries its whole exercise, so that any worker can do it. Only a
 * large sample is left out until it is asked for: see {@link SampleJson}.
 *
 * @param <R> the type of its result
 */
public sealed interface Request<R> {
  Exercise exercise();

  Class<R> resultType();

  /** Does the work, inside a worker. */
  R perform(Judge judge);

  record Grade(Exercise exercise, AnswerFiles answer) implements Request<Verdict> {
    @Override
    public Class<Verdict> resultType() {
      return Verdict.class;
    }

    @Override
    public Verdict perform(Judge judge) {
      exercise.checkOptions();
      return judge.grade(answer);
    }
  }

  record Run(Exercise exercise, AnswerFiles code, @Nullable String input)
      implements Request<Output> {
    @Override
    public Class<Output> resultType() {
      return Output.class;
    }

    @Override
    public Output perform(Judge judge) {
      return judge.run(code, input);
    }
  }

  record Review(Exercise exercise) implements Request<Judge.Review> {
    @Override
    public Class<Judge.Review> resultType() {
      return Judge.Review.class;
    }

    @Override
    public Judge.Review perform(Judge judge) {
      exercise.checkOptions();
      return judge.review();
    }
  }

  record Visit(Exercise exercise, AnswerFiles code, SiteVisit visit)
      implements Request<SiteVisit.Result> {
    @Override
    public Class<SiteVisit.Result> resultType() {
      return SiteVisit.Result.class;
    }

    @Override
    public SiteVisit.Result perform(Judge judge) {
      return judge.visit(code, visit);
    }
  }

  /** The only request that needs no judge, since it runs nothing. */
  record Export(Exercise exercise, ExportOrder order) implements Request<ExportedProject> {
    @Override
    public Class<ExportedProject> resultType() {
      return ExportedProject.class;
    }

    @Override
    public ExportedProject perform(Judge judge) {
      return perform();
    }

    ExportedProject perform() {
      return Kind.of(exercise).export(exercise, order);
    }
  }

  record Console(Exercise exercise, String code, ConsoleEntry entry)
      implements Request<ConsoleEntry.Result> {
    @Override
    public Class<ConsoleEntry.Result> resultType() {
      return ConsoleEntry.Result.class;
    }

    @Override
    public ConsoleEntry.Result perform(Judge judge) {
      return judge.console(code, entry);
    }
  }
}
