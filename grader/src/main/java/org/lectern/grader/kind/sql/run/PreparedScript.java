package org.lectern.grader.kind.sql.run;

import java.util.function.Function;
import org.lectern.grader.kind.sql.data.Dataset;

/** A script that is ready to run on any number of datasets. No run affects the next. */
public record PreparedScript(SqlScript script, Function<Dataset, SqlOutcome> code) {
  public SqlOutcome run(Dataset data) {
    return code.apply(data);
  }
}
