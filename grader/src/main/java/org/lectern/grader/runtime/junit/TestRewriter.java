package org.lectern.grader.runtime.junit;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.lectern.grader.runtime.jvm.compile.Bytecode;
import org.lectern.grader.runtime.jvm.guard.BudgetInstrumenter;
import org.lectern.grader.runtime.jvm.guard.LearnerStackTraces;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Fits a compiled test class to the sandbox, which has no clock and no disk. */
final class TestRewriter {
  private static final String SUBSTITUTES = Type.getInternalName(TestSubstitutes.class);
  private static final String CSV_FILES = Type.getDescriptor(CsvFileSource.class);
  private static final Map<String, String> ANNOTATIONS =
      Map.of(
          Type.getInternalName(Timeout.class), Type.getInternalName(StepTimeout.class),
          Type.getInternalName(TempDir.class), Type.getInternalName(MemoryTempDir.class));
  private static final Pattern TIMEOUT =
      Pattern.compile("(\\(Ljava/time/Duration;Lorg/junit/[^;]+;)(.*)(\\).+)");

  private TestRewriter() {}

  /** The class's bytes, rewritten and metered. */
  static byte[] meter(ClassNode compiled) {
    ClassNode test = Bytecode.renamed(compiled, ANNOTATIONS);
    test.sourceFile = LearnerStackTraces.TESTS;
    boolean checksFutures = false;
    for (MethodNode method : test.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof MethodInsnNode call) {
          substitute(call, method.instructions);
          checksFutures |= CheckedFuture.isNeededBy(call);
        }
      }
      if (method.visibleAnnotations != null) {
        method.visibleAnnotations.stream()
            .filter(each -> each.desc.equals(CSV_FILES))
            .forEach(TestRewriter::readFilesAsResources);
      }
    }
    byte[] metered = BudgetInstrumenter.meter(test, List.of(), false);
    return checksFutures ? CheckedFuture.putInto(metered) : metered;
  }

  private static void substitute(MethodInsnNode call, InsnList code) {
    Matcher timeout = TIMEOUT.matcher(call.desc);
    if (call.name.matches("assertTimeout(Preemptively)?")
        && call.owner.startsWith("org/junit/")
        && timeout.matches()) {
      if (!timeout.group(2).isEmpty()) {
        // Lectern's own words say where the time ran out, in place of the test's message.
        code.insertBefore(call, new InsnNode(Opcodes.POP));
      }
      redirect(call, "assertTimeout", timeout.group(1) + timeout.group(3));
    } else if (call.owner.equals("java/lang/Class")
        && call.name.equals("forName")
        && call.desc.startsWith("(Ljava/lang/String;")) {
      redirect(call, call.name, call.desc);
    } else if (call.owner.matches("java/lang/Class(Loader)?")
        && call.name.equals("getResourceAsStream")) {
      redirect(call, call.name, "(L" + call.owner + ";" + call.desc.substring(1));
    } else if (call.owner.matches("java/nio/file/Paths?")
        && call.desc.equals("(Ljava/net/URI;)Ljava/nio/file/Path;")) {
      redirect(call, "path", call.desc);
    } else if (call.owner.equals("java/io/File") && call.desc.equals("(Ljava/net/URI;)V")) {
      code.insertBefore(
          call,
          new MethodInsnNode(
              Opcodes.INVOKEVIRTUAL, "java/net/URI", "getPath", "()Ljava/lang/String;"));
      call.desc = "(Ljava/lang/String;)V";
    }
  }

  private static void redirect(MethodInsnNode call, String name, String descriptor) {
    call.setOpcode(Opcodes.INVOKESTATIC);
    call.owner = SUBSTITUTES;
    call.name = name;
    call.desc = descriptor;
    call.itf = false;
  }

  /** JUnit would look for the files on the disk. A resource can be found by its whole path too. */
  private static void readFilesAsResources(AnnotationNode source) {
    int files = source.values == null ? -1 : source.values.indexOf("files");
    if (files >= 0
        && !source.values.contains("resources")
        && source.values.get(files + 1) instanceof List<?> paths) {
      source.values.set(files, "resources");
      source.values.set(
          files + 1,
          paths.stream().map(path -> "/" + path.toString().replaceFirst("^\\./", "")).toList());
    }
  }
}
