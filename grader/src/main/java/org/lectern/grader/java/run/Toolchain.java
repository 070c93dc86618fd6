package org.lectern.grader.java.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lectern.grader.java.compile.Compiler;
import org.lectern.grader.java.guard.AllowList;
import org.lectern.grader.java.guard.Inspector;
import org.lectern.grader.java.guard.Meter;
import org.lectern.grader.java.guard.Separators;
import org.lectern.grader.java.source.Loop;
import org.lectern.grader.java.source.Refusal;
import org.lectern.grader.java.source.Source;
import org.lectern.grader.verdict.Position;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** The only way from source to a {@link Program}: compile, inspect, meter. */
public record Toolchain(Compiler compiler, AllowList allowList, Given given) {
  public Toolchain(Compiler compiler, AllowList allowList) {
    this(compiler, allowList, Given.NONE);
  }

  /** Compiles code together with what the exercise gives. */
  public List<ClassNode> compile(Source source, Set<String> wanted, Compiler.Appendix appendix)
      throws Refusal {
    try {
      return compiler.compile(source, wanted, given.beside(source, appendix));
    } catch (Refusal refusal) {
      Position place = refusal.failure().position();
      if (place == null || place.line() > 0) {
        throw refusal;
      }
      throw new Refusal(
          "The code that the exercise gives does not compile beside this. Is one of its names declared again, in another form? In the given code: "
              + refusal.failure().message().replaceFirst("^Line 0: ", ""));
    }
  }

  /** Builds an answer, in which other code will look for the wanted variables and classes. */
  public Program build(Source source, Set<String> wanted) throws Refusal {
    return admit(source, compile(source, wanted, Compiler.Appendix.NONE), false);
  }

  /** Puts compiled classes behind the walls. */
  public Program admit(Source source, List<ClassNode> classes, boolean watchOverflow)
      throws Refusal {
    Separators.inline(classes);
    Inspector.inspect(source, classes, allowList);
    Map<String, byte[]> metered = new HashMap<>();
    List<Loop> loops = Loop.in(source);
    boolean stateful = false;
    for (ClassNode type : classes) {
      try {
        metered.put(type.name, Meter.meter(type, loops, watchOverflow));
      } catch (MethodTooLargeException tooLarge) {
        throw new Refusal("One of your methods is too large for Java. Split it into several.");
      }
      stateful |= type.fields.stream().anyMatch(Toolchain::holdsState);
    }
    return new Program(metered, stateful, source.callsMain());
  }

  private static boolean holdsState(FieldNode field) {
    boolean constant =
        (field.access & Opcodes.ACC_FINAL) != 0
            && (field.value != null || (field.access & Opcodes.ACC_SYNTHETIC) != 0);
    return (field.access & Opcodes.ACC_STATIC) != 0 && !constant;
  }
}
