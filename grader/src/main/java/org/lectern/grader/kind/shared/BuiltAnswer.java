package org.lectern.grader.kind.shared;

import java.util.List;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.SourceFiles;
import org.objectweb.asm.tree.ClassNode;

/**
 * An answer that has been compiled, inspected and metered.
 *
 * @param classes as they were compiled
 * @param notes what the learner should know about files that were left out, or nothing
 */
public record BuiltAnswer(
    SourceFiles files,
    JavaSource source,
    List<ClassNode> classes,
    CompiledProgram program,
    String notes) {
  /** The tokens that the learner wrote. */
  List<JavaToken> tokens() {
    return source.tokens().stream().filter(token -> files.isOwn(token.line())).toList();
  }
}
