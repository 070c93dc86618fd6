package org.lectern.grader.sql.run;

import java.util.function.Function;
import org.lectern.grader.sql.data.Dataset;

/** A script that is ready to run on any number of datasets. No run leaves a trace. */
public record Program(Script script, Function<Dataset, Outcome> code) {
  public Outcome run(Dataset data) {
    return code.apply(data);
  }
}
