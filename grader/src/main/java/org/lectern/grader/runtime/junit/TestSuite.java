package org.lectern.grader.runtime.junit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Order;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.compile.Bytecode;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.guard.StandIns;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.MemberLookup;
import org.lectern.grader.runtime.jvm.run.MissingMemberException;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.run.StandardStreams;
import org.lectern.grader.runtime.jvm.run.TypeMatcher;
import org.lectern.grader.verdict.Status;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** An exercise's compiled tests, ready to run on any answer. */
public final class TestSuite {
  private final ProgramInstance solution;
  private final String input;
  private final boolean hasHidden;
  private final boolean usesAssertJ;
  private final List<BridgeRewriter.Site> sites;
  private final List<String> roots;
  private final Map<String, byte[]> classes = new HashMap<>();
  private final Set<String> neededTypes = new TreeSet<>();

  /**
   * Links tests that were compiled against the solution.
   *
   * @param names the names that the tests use
   * @param input the standard input of the answer's top-level statements
   */
  public TestSuite(
      List<ClassNode> tests, Set<String> names, CompiledProgram solution, String input) {
    this.solution = solution.load();
    this.input = input;
    this.hasHidden = names.contains("Tag");
    this.usesAssertJ = names.contains("assertj");
    BridgeRewriter bridges = new BridgeRewriter(this.solution);
    for (ClassNode compiled : tests) {
      // Bridges are matched with the solution, in which the stand-ins are already named.
      ClassNode test = StandIns.renamed(compiled);
      TestClasses.reveal(test);
      keepSourceOrder(test);
      EnumSwitches.goByName(test, this.solution);
      bridges.reroute(test);
      classes.put(test.name, TestRewriter.meter(test));
    }
    classes.put(BridgeRewriter.CLASS, bridges.bytes());
    sites = bridges.sites();
    List<String> written =
        tests.stream()
            .map(test -> test.name)
            .filter(name -> !name.endsWith(Bytecode.SWITCHES))
            .toList();
    roots = TestClasses.roots(types(solution.load(classes), written));
    for (Class<?> type : this.solution.classes()) {
      if (names.contains(type.getSimpleName()) && !isOnlyAHolder(type)) {
        neededTypes.add(type.getName());
      }
    }
  }

  /** Whether tests name a class only to call its static methods, which may then be anywhere. */
  private boolean isOnlyAHolder(Class<?> type) {
    return type.getDeclaredFields().length == 0
        && sites.stream().anyMatch(site -> site.owner().equals(type.getName()))
        && sites.stream()
            .noneMatch(site -> site.owner().equals(type.getName()) && site.hasReceiver());
  }

  private static void keepSourceOrder(ClassNode test) {
    String order = Type.getDescriptor(Order.class);
    for (int i = 0; i < test.methods.size(); i++) {
      MethodNode method = test.methods.get(i);
      List<AnnotationNode> present = method.visibleAnnotations;
      if (present != null && present.stream().noneMatch(each -> each.desc.equals(order))) {
        method.visitAnnotation(order, true).visit("value", i);
      }
    }
  }

  /**
   * Runs all tests. Hidden ones get an instance of their own, so that the answer cannot carry what
   * it saw there into a message that the learner reads.
   *
   * @param shown surrounds the tests that are not hidden
   * @param hidden makes another environment, for the hidden tests
   * @throws MissingMemberException if the answer lacks a class, without which no test can be loaded
   */
  public List<TestOutcome> run(
      CompiledProgram answer, TestEnvironment shown, Supplier<TestEnvironment> hidden) {
    TestBudget budget = TestBudget.usual();
    List<TestOutcome> outcomes = new ArrayList<>(run(answer, false, budget, shown));
    if (hasHidden) {
      outcomes.addAll(HiddenTests.run(() -> run(answer, true, budget, hidden.get())));
    }
    if (usesAssertJ) {
      TestLeftovers.emptyAssertJCaches();
    }
    return outcomes;
  }

  private List<TestOutcome> run(
      CompiledProgram program, boolean hidden, TestBudget budget, TestEnvironment environment) {
    ProgramInstance answer = program.load(classes);
    checkTypes(answer);
    AnswerLinker linker = new AnswerLinker(sites, program, answer, input);
    TestRecorder recorder =
        new TestRecorder(
            new SnippetScope(linker, environment, answer.console(), new TestFailures(solution)),
            budget);
    RunFailure early = linker.statements().failure();
    if (early != null && early.status() == Status.LIMIT) {
      recorder.abort(new AnswerLinker.ProgramFailed(early));
    }
    AnswerLinker.activate(linker);
    try {
      JUnitPlatform.execute(answer, roots, hidden, recorder);
    } finally {
      AnswerLinker.activate(null);
      environment.afterAll();
    }
    return recorder.outcomes();
  }

  /**
   * Each test starts with an empty console and folder, a new database and the same random numbers.
   */
  private record SnippetScope(
      AnswerLinker linker,
      TestEnvironment environment,
      StandardStreams console,
      TestFailures failures)
      implements TestScope {
    @Override
    public void enter(boolean outermostClass) {
      environment.beforeEach();
      linker.startTest();
      console.attach("");
      if (!TempFolders.anyInUse()) {
        MemoryFolder.empty();
      }
      JdbcServer.reset();
    }

    @Override
    public long nextSeed() {
      return 0;
    }

    @Override
    public TestOutcome explain(String test, Throwable thrown) {
      String evidence = linker.evidence().isEmpty() ? environment.evidence() : linker.evidence();
      return failures
          .explain(test, thrown, evidence, linker.lastCall())
          .orAdvise(environment.advice());
    }

    @Override
    public boolean allowsDisabled() {
      return false;
    }
  }

  private static List<Class<?>> types(ProgramInstance instance, List<String> names) {
    return names.stream().<Class<?>>map(instance::type).toList();
  }

  private void checkTypes(ProgramInstance answer) {
    for (String name : neededTypes) {
      MemberLookup.type(answer, solution.type(name));
    }
    for (String name : neededTypes) {
      for (String parent : neededTypes) {
        if (solution.type(parent).isAssignableFrom(solution.type(name))
            && !answer.type(parent).isAssignableFrom(answer.type(name))) {
          String verb = solution.type(parent).isInterface() ? " must implement " : " must extend ";
          throw new MissingMemberException(
              "Your "
                  + TypeMatcher.name(solution.type(name))
                  + verb
                  + TypeMatcher.name(solution.type(parent))
                  + ".");
        }
      }
    }
  }
}
