package org.lectern.grader.runtime.database.derby.sandbox;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.derby.catalog.UUID;
import org.apache.derby.iapi.services.loader.ClassFactory;
import org.apache.derby.iapi.services.loader.ClassInspector;
import org.apache.derby.iapi.sql.dictionary.DataDictionary;

/**
 * The wall behind {@link StatementGuard}. A statement that got past it would find none of Derby's
 * system routines, and few Java classes.
 */
final class JavaAccess {
  /** The types of SQL values, and what Derby's triggers, functions and metadata queries call. */
  private static final Pattern USABLE =
      Pattern.compile(
          """
          ( [a-z]* | java\\.sql\\.(?!Driver)\\w+ | java\\.math\\.\\w+ | java\\.io\\.Serializable
          | java\\.lang\\.(Object|String|Boolean|Byte|Short|Integer|Long|Float|Double|StrictMath)
          | org\\.apache\\.derby\\.(catalog|vti|iapi\\.(db|types|sql)|impl\\.sql)\\.[\\w.]+
          | org\\.apache\\.derby\\.iapi\\.services\\.io\\.FormatableBitSet
          | org\\.lectern\\.grader\\.runtime\\.database\\.derby\\.[\\w.$]+
          ) (\\[])*
          """,
          Pattern.COMMENTS);

  private JavaAccess() {}

  static void shut(Connection owner) throws SQLException {
    List<String> routines = new ArrayList<>();
    try (Statement statement = owner.createStatement();
        ResultSet rows = statement.executeQuery("SELECT aliasid FROM SYS.SYSALIASES")) {
      while (rows.next()) {
        routines.add(rows.getString(1));
      }
    }
    DerbyInternals.inside(
        owner,
        context -> {
          DataDictionary dictionary = context.getDataDictionary();
          dictionary.startWriting(context);
          for (String routine : routines) {
            UUID id = dictionary.getUUIDFactory().recreateUUID(routine);
            dictionary.dropAliasDescriptor(
                dictionary.getAliasDescriptor(id), context.getTransactionExecute());
          }
          ClassFactory classes = context.getLanguageConnectionFactory().getClassFactory();
          DerbyInternals.set(classes, "classInspector", new UsableClasses(classes));
          return true;
        });
  }

  /** Derby looks up here each class that a statement names. */
  private static final class UsableClasses extends ClassInspector {
    UsableClasses(ClassFactory classes) {
      super(classes);
    }

    @Override
    public Class<?> getClass(String name) throws ClassNotFoundException {
      if (name != null && !USABLE.matcher(name).matches()) {
        throw new ClassNotFoundException(name);
      }
      return super.getClass(name);
    }
  }
}
