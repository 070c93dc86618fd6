package org.lectern.grader.java.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/** Takes the bytecode that JShell hands over, and runs none of it: it has passed no wall yet. */
final class Receiver implements ExecutionControl, ExecutionControlProvider {
  private final List<ClassBytecodes> received = new ArrayList<>();

  /** The classes that arrived since the last call. */
  List<ClassBytecodes> take() {
    List<ClassBytecodes> taken = List.copyOf(received);
    received.clear();
    return taken;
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
    received.addAll(List.of(classes));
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
