package org.lectern.grader.runtime.jvm.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.lectern.grader.runtime.jvm.file.MemoryFile;
import org.objectweb.asm.Type;

/** Goes through every member that the allow-list lets through, for files and threads. */
class AllowedMembersTest {
  private record Member(String owner, String name, String descriptor) {
    static Stream<Member> of(Class<?> type) {
      return Stream.<Executable>concat(
              Stream.of(type.getConstructors()), Stream.of(type.getMethods()))
          .map(
              each ->
                  each instanceof Method method
                      ? new Member(
                          Type.getInternalName(type),
                          each.getName(),
                          Type.getMethodDescriptor(method))
                      : new Member(
                          Type.getInternalName(type),
                          "<init>",
                          Type.getConstructorDescriptor((Constructor<?>) each)));
    }

    boolean isRenamed() {
      return !StandIns.of(owner).equals(owner);
    }

    Stream<String> types() {
      return Stream.concat(
              Stream.of(Type.getArgumentTypes(descriptor)),
              Stream.of(Type.getReturnType(descriptor)))
          .map(
              type ->
                  (type.getSort() == Type.ARRAY ? type.getElementType() : type).getInternalName());
    }
  }

  private static final List<Member> ALLOWED = new ArrayList<>();

  @BeforeAll
  static void listMembers() throws IOException, ClassNotFoundException {
    AllowList list = new AllowList();
    Path base = Path.of(URI.create("jrt:/java.base"));
    try (Stream<Path> files = Files.walk(base.resolve("java"))) {
      for (Path file : files.toList()) {
        String name = base.relativize(file).toString();
        if (name.matches("java/(io|lang|util|util/concurrent(/\\w+)?|nio/file)/[\\w$]+\\.class")) {
          Class<?> type = Class.forName(name.replace(".class", "").replace('/', '.'), false, null);
          if (Modifier.isPublic(type.getModifiers())) {
            Member.of(type)
                .filter(it -> list.allows(it.owner, it.name, it.descriptor))
                .forEach(ALLOWED::add);
          }
        }
      }
    }
  }

  @Test
  void noFileReachesTheJdksOwnCode() {
    assertThat(ALLOWED)
        .filteredOn(member -> member.types().anyMatch("java/io/File"::equals))
        .isNotEmpty()
        .allMatch(
            member ->
                member.isRenamed()
                    || FileRewriter.rewrites(member.owner, member.name, member.descriptor)
                    || member.owner.matches("java/io/File(name)?Filter")
                    || member.name.equals("toFile"));
  }

  @Test
  void fileInMemoryOverridesAllButWhatOnlyReadsItsName() {
    Set<String> onTheName =
        Set.of(
            "getName",
            "getParent",
            "getPath",
            "isAbsolute",
            "compareTo",
            "equals",
            "hashCode",
            "toString");
    List<Member> inherited =
        Stream.of(MemoryFile.class.getMethods())
            .filter(method -> method.getDeclaringClass() == File.class)
            .map(
                method ->
                    new Member("java/io/File", method.getName(), Type.getMethodDescriptor(method)))
            .toList();

    assertThat(inherited)
        .filteredOn(ALLOWED::contains)
        .isNotEmpty()
        .allMatch(member -> onTheName.contains(member.name));
  }

  @Test
  void onlyClassesWithAStandInDealInThreads() {
    assertThat(ALLOWED)
        .filteredOn(member -> !member.isRenamed())
        .filteredOn(member -> member.types().anyMatch(type -> !StandIns.of(type).equals(type)))
        .isEmpty();
  }

  @Test
  void standInsHaveEveryAllowedMember() throws ClassNotFoundException {
    List<Member> missing = new ArrayList<>();
    for (Member member : ALLOWED) {
      String standIn = StandIns.of(member.owner);
      if (standIn.startsWith("org/lectern/")
          && Member.of(Class.forName(standIn.replace('/', '.')))
              .noneMatch(
                  own ->
                      own.name.equals(member.name)
                          && own.types()
                              .toList()
                              .equals(member.types().map(StandIns::of).toList()))) {
        missing.add(member);
      }
    }

    assertThat(missing).isEmpty();
  }
}
