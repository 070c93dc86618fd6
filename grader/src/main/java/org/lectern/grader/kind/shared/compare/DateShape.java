package org.lectern.grader.kind.shared.compare;

import java.time.YearMonth;
import java.util.List;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/** A LocalDate, often at the edge of a month or in a leap year. It is its own seed. */
record DateShape() implements ValueShape {
  @Override
  public Object generate(RandomChoices draw) {
    int year = draw.oneIn(3) ? 1990 + draw.random.nextInt(45) : 2023 + draw.random.nextInt(2);
    YearMonth month = YearMonth.of(year, 1 + draw.random.nextInt(draw.oneIn(2) ? 3 : 12));
    int last = month.lengthOfMonth();
    return month.atDay(draw.pick(List.of(1, 15, 28, last, 1 + draw.random.nextInt(last))));
  }

  @Override
  public List<Object> simplify(Object seed) {
    return List.of();
  }

  @Override
  public Object build(Object seed, ProgramInstance instance, Style style) {
    return seed;
  }

  @Override
  public String source(Object seed, Style style) {
    return "LocalDate.parse(\"" + seed + "\")";
  }
}
