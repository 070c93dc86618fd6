package org.lectern.web.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Variants;
import org.lectern.grader.text.UserFacingException;
import org.lectern.web.store.classes.AnswerAdmission;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.classes.LearnerVariants;
import org.lectern.web.store.database.StoreDatabase;
import org.lectern.web.store.database.StoreLocation;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.lti.LtiStore;
import org.lectern.web.store.people.Accounts;
import org.lectern.web.store.people.ApiTokens;
import org.lectern.web.store.people.ExternalIdentities;
import org.lectern.web.store.people.Learners;
import org.lectern.web.store.people.OneTimeLinks;
import org.lectern.web.store.people.PasswordTries;
import org.lectern.web.store.people.SentForms;
import org.lectern.web.store.work.AnswerLeases;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.HeldAnswers;
import org.lectern.web.store.work.HintCounts;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.NumberedChoices;
import org.lectern.web.store.work.RecallStrengths;
import org.lectern.web.store.work.SavedConsoles;
import org.lectern.web.store.work.SolutionsShown;
import org.lectern.web.store.work.TryItSites;

/** The site's database. Opening it runs the migrations. Its methods give each part of it. */
public final class Store implements AutoCloseable {
  private static final int CONNECTIONS = 10;

  /**
   * How long a request waits for a connection during an outage, before its page is told to retry.
   */
  private static final Duration CONNECTION_TIMEOUT = Duration.ofSeconds(5);

  private final StoreDatabase database;
  private final HikariDataSource pool;
  private final StoreSql sql;
  private volatile Function<Item, Variants> variantsOf = item -> Variants.NONE;

  private Store(StoreDatabase database, Clock clock) {
    this.database = database;
    database.migrations().load().migrate();
    HikariConfig config = new HikariConfig();
    config.setPoolName("lectern-store");
    config.setDataSource(database.source());
    config.setMaximumPoolSize(CONNECTIONS);
    config.setConnectionTimeout(CONNECTION_TIMEOUT.toMillis());
    pool = new HikariDataSource(config);
    sql = database.sql(pool, clock);
  }

  /** Opens or creates a store, or throws a {@link UserFacingException} that says why not. */
  public static Store open(StoreLocation location, Clock clock) {
    StoreDatabase database = location.claim();
    try {
      return new Store(database, clock);
    } catch (RuntimeException e) {
      database.close();
      throw database.explain("open", e);
    }
  }

  public static Store open(Path data, Clock clock) {
    return open(new StoreLocation.Folder(data), clock);
  }

  public static Store open(Path data) {
    return open(data, Clock.systemUTC());
  }

  /** The database's location, for a message. */
  public String place() {
    return database.place();
  }

  /** Whether other web nodes may be using it. */
  public boolean shared() {
    return database.shared();
  }

  public boolean reachable() {
    try (Connection connection = pool.getConnection()) {
      return connection.isValid((int) CONNECTION_TIMEOUT.toSeconds());
    } catch (SQLException e) {
      return false;
    }
  }

  /** For tests and benchmarks. The site's features use the methods below, and write no SQL. */
  public Jdbi jdbi() {
    return sql.jdbi();
  }

  public Clock clock() {
    return sql.clock();
  }

  /** Finishes the migration that needs the course. See {@link NumberedChoices}. */
  public void upgradeResponses(Course course) {
    new NumberedChoices(sql).migrate(course);
  }

  /** Says which variants each task has, so that every answer is stored with its own. */
  public void useVariants(Function<Item, Variants> ofItem) {
    variantsOf = ofItem;
  }

  public Variants variantsOf(Item item) {
    return variantsOf.apply(item);
  }

  public LearnerVariants variants() {
    return new LearnerVariants(sql);
  }

  public Answers answers() {
    return new Answers(
        sql,
        new AnswerAdmission(teaching().rules(), this::variantsOf),
        teaching().exams()::visible);
  }

  public HeldAnswers heldAnswers() {
    return new HeldAnswers(sql, answers());
  }

  public AnswerLeases leases(Clock clock) {
    return new AnswerLeases(sql, answers(), clock);
  }

  public SentForms sentForms() {
    return new SentForms(sql);
  }

  public ClassStore teaching() {
    return ClassStore.in(sql);
  }

  public LtiStore lti() {
    return LtiStore.in(sql);
  }

  public Learners learners() {
    return new Learners(sql);
  }

  public Accounts accounts() {
    return new Accounts(sql);
  }

  public ExternalIdentities identities() {
    return new ExternalIdentities(sql);
  }

  public OneTimeLinks links() {
    return new OneTimeLinks(sql);
  }

  public ApiTokens tokens() {
    return new ApiTokens(sql);
  }

  public PasswordTries passwordTries() {
    return new PasswordTries(sql);
  }

  public HintCounts hints() {
    return new HintCounts(sql);
  }

  public SolutionsShown solutionsShown() {
    return new SolutionsShown(sql);
  }

  public RecallStrengths recallStrengths() {
    return new RecallStrengths(sql);
  }

  public SavedConsoles consoles() {
    return new SavedConsoles(sql);
  }

  public TryItSites tryItSites() {
    return new TryItSites(sql);
  }

  public LearnerData learnerData() {
    return new LearnerData(sql);
  }

  @Override
  public void close() {
    pool.close();
    database.close();
  }
}
