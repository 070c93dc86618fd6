package org.lectern.web.store.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.course.Course;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.UserFacingException;
import org.lectern.grader.verdict.Status;
import org.lectern.web.TestCourse;
import org.lectern.web.TestStore;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.database.StoreLocation;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;

/**
 * The first release's data folder and its backup, with rows in every table, are kept as they were
 * written. Every later release must open both, so they are never made again.
 */
class BackupTest {
  private static final Path RELEASED = Path.of("src/test/resources/stores/0.1.0");
  private static final Path BACKUP = RELEASED.resolve("backup.zip");

  /** Several files, one named file, and a text that only looks like stored files. */
  private static final List<AnswerFiles> ANSWERS =
      List.of(
          new AnswerFiles(Map.of("src/É.java", "😀\0\r\n" + "x".repeat(40_000), "empty.txt", "")),
          new AnswerFiles(Map.of("a.sql", "1")),
          AnswerFiles.of("{\"a.sql\":\"1\"}"));

  @TempDir Path folder;

  @Test
  void theFirstReleasesDataOpensAndItsBackupWhileServingRestoresWhole() throws IOException {
    StoreLocation original = new StoreLocation.Folder(unzip(RELEASED.resolve("data.zip")));
    StoreLocation restored = TestStore.in(folder.resolve("restored"));
    Path first = folder.resolve("first.zip");
    Path second = folder.resolve("second.zip");
    List<Answer> added;
    try (Store serving = Store.open(original, Clock.systemUTC())) {
      long zoe = assertHoldsTheTerm(serving);
      Item item = new Item("other", Item.Type.EXERCISE, TestCourse.SQL);
      added = ANSWERS.stream().map(files -> serving.answers().add(zoe, item, files, null)).toList();
      Backup.write(original, first);
    }

    Restore.read(first, restored);
    Backup.write(restored, second);

    try (Store store = Store.open(restored, Clock.systemUTC())) {
      assertThat(added)
          .map(answer -> store.answers().find(answer.id()).orElseThrow().files())
          .isEqualTo(ANSWERS);
    }
    assertThat(rowsIn(second)).isEqualTo(rowsIn(first));
    assertThat(rowsIn(first)).containsKeys(rowsIn(BACKUP).keySet().toArray(String[]::new));
    assertThat(rowsIn(BACKUP).values()).hasSize(22).noneMatch(List::isEmpty);
    assertRefused(() -> Restore.read(first, restored), "is not empty");
    assertRefused(() -> Backup.write(restored, first), "exists already");
  }

  @Test
  void aRestoreThatFailsLeavesNothingAndTheFirstReleasesBackupThenRestores() throws IOException {
    StoreLocation target = TestStore.in(folder.resolve("restored"));
    Path shortened =
        edited("tables/verdicts.jsonl", text -> text.substring(text.indexOf('\n') + 1));
    Path later =
        edited(
            BackupManifest.ENTRY, text -> text.replace("\"migration\":\"", "\"migration\":\"99"));

    assertRefused(() -> Restore.read(later, target), "a later release");
    assertRefused(() -> Restore.read(shortened, target), "damaged, in tables/verdicts.jsonl");
    Restore.read(BACKUP, target);

    try (Store store = Store.open(target, Clock.systemUTC())) {
      long zoe = assertHoldsTheTerm(store);
      long waiting = store.answers().nextWaiting().get(0);
      assertThat(store.answers().add(zoe, TestCourse.question("heap"), "[]").id())
          .isGreaterThan(waiting);
    }
  }

  @Test
  void whatIsNoBackupOrNoStoreIsRefusedAndNothingIsMade() throws IOException {
    Path nowhere = folder.resolve("nowhere");
    StoreLocation store = new StoreLocation.Folder(nowhere);
    byte[] bytes = Files.readAllBytes(BACKUP);
    Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
    bytes[60] ^= 1;
    Path flipped = Files.write(folder.resolve("flipped.zip"), bytes);

    assertRefused(() -> Restore.read(cut, store), "its end is cut off");
    assertRefused(() -> Restore.read(flipped, store), "is damaged");
    assertRefused(() -> Restore.read(RELEASED.resolve("data.zip"), store), "is not a backup");
    assertRefused(() -> Restore.read(nowhere, store), "There is no file");
    assertRefused(() -> Backup.write(store, folder.resolve("new.zip")), "no Lectern database");
    assertRefused(
        () -> Backup.write(store, nowhere.resolve("new.zip")), "its folder does not exist");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("cut.zip", "flipped.zip");
  }

  /** Returns the id of its learner. */
  private static long assertHoldsTheTerm(Store store) {
    Account zoe = store.accounts().byEmail("zoe@example.edu").orElseThrow();
    ClassStore teaching = store.teaching();
    Answer latest =
        store
            .answers()
            .latest(store.answers().progress(zoe.id()), TestCourse.exercise(TestCourse.SQL))
            .orElseThrow();

    assertThat(zoe.name()).isEqualTo("Zoë Okafor 🌱");
    assertThat(latest.files())
        .isEqualTo(AnswerFiles.of(TestCourse.RIGHT_SQL + " -- é😀\n-- " + "x".repeat(40_000)));
    assertThat(latest.verdict().status()).isEqualTo(Status.CORRECT);
    assertThat(store.answers().nextWaiting()).hasSize(1);
    assertThat(store.learners().lastLesson(zoe.id(), Course.DEFAULT_KEY)).contains("plants");
    assertThat(store.solutionsShown().givenUp(zoe.id()))
        .containsExactly(TestCourse.exercise(TestCourse.JAVA));
    assertThat(store.recallStrengths().of(zoe.id(), Course.DEFAULT_KEY).get("heap").streak())
        .isEqualTo(1);
    assertThat(store.hints().shown(zoe.id(), TestCourse.exercise(TestCourse.SQL))).isEqualTo(1);
    assertThat(teaching.assignments().of(teaching.classes().of(zoe.id()).get(0).room()))
        .map(assignment -> teaching.gradebooks().of(zoe.id(), assignment).points().toString())
        .containsExactly("14.25");
    assertThat(teaching.assignments().of(teaching.classes().of(zoe.id()).get(0).room()))
        .allSatisfy(
            kept -> assertThat(kept.terms().questionAttempts()).isEqualTo(kept.terms().attempts()));
    return zoe.id();
  }

  private static void assertRefused(ThrowingCallable command, String message) {
    assertThatThrownBy(command)
        .isInstanceOf(UserFacingException.class)
        .hasMessageContaining(message);
  }

  private static Map<String, List<String>> rowsIn(Path file) throws IOException {
    Map<String, List<String>> tables = new TreeMap<>();
    try (BackupFile backup = new BackupFile(file)) {
      for (BackupManifest.Part part : backup.checkedManifest().tables()) {
        List<String> rows = new ArrayList<>();
        backup.forEachRow(part, cells -> rows.add(BackupManifest.JSON.toJson(cells)));
        tables.put(part.name(), rows.stream().sorted().toList());
      }
    }
    return tables;
  }

  private Path edited(String entry, UnaryOperator<String> change) throws IOException {
    Path copy = Files.copy(BACKUP, Files.createTempDirectory(folder, "").resolve("edited.zip"));
    try (FileSystem zip = FileSystems.newFileSystem(copy)) {
      Files.writeString(zip.getPath(entry), change.apply(Files.readString(zip.getPath(entry))));
    }
    return copy;
  }

  private Path unzip(Path file) throws IOException {
    Path data = folder.resolve("data");
    try (FileSystem zip = FileSystems.newFileSystem(file);
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, data.resolve(entry.toString().substring(1)));
      }
    }
    return data;
  }
}
