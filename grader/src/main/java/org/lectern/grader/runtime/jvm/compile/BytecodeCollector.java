package org.lectern.grader.runtime.jvm.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Collects the bytecode from JShell without running it, since it has not been inspected yet. */
final class BytecodeCollector implements ExecutionControl, ExecutionControlProvider {
  /** JShell hands over only what has changed, so the latest of each class is kept. */
  private final Map<String, ClassBytecodes> latest = new HashMap<>();

  /** The class that JShell puts around the wrapper. */
  private String host = "";

  /** How many classes JShell remembers. Each slows every compilation a little. */
  int size() {
    return latest.size();
  }

  /** The classes of the wrapper as it was last compiled. */
  List<ClassBytecodes> nest() {
    ClassNode outer = new ClassNode();
    List<ClassBytecodes> nest = new ArrayList<>();
    nest.add(Objects.requireNonNull(latest.get(host)));
    new ClassReader(nest.get(0).bytecodes()).accept(outer, ClassReader.SKIP_CODE);
    for (String member : outer.nestMembers) {
      nest.add(Objects.requireNonNull(latest.get(member.replace('/', '.'))));
    }
    return nest;
  }

  @Override
  public String name() {
    return "lectern";
  }

  @Override
  public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
    return this;
  }

  @Override
  public void load(ClassBytecodes[] classes) {
    for (ClassBytecodes each : classes) {
      latest.put(each.name(), each);
      int wrapper = each.name().indexOf("$" + Bytecode.WRAPPER);
      host = wrapper < 0 ? host : each.name().substring(0, wrapper);
    }
  }

  @Override
  public void redefine(ClassBytecodes[] classes) {
    load(classes);
  }

  @Override
  public String invoke(String className, String methodName) {
    return "";
  }

  @Override
  public String varValue(String className, String variableName) {
    return "";
  }

  @Override
  public void addToClasspath(String path) {}

  @Override
  public void stop() {}

  @Override
  public Object extensionCommand(String command, Object argument) throws NotImplementedException {
    throw new NotImplementedException(command);
  }

  @Override
  public void close() {}
}
