package org.lectern.web.teach.roster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lectern.grader.text.Csv;
import org.lectern.web.store.Identity;
import org.lectern.web.store.classes.RosterEntry;

/** Reads a CSV file into a {@link Roster}: finds its header, then checks each row below it. */
final class RosterReader {
  private static final int MAX_PROBLEMS = 20;

  /**
   * Rows that gradebook exports put among the learners. Canvas's "Student, Test" is its preview
   * account.
   */
  private static final Pattern NOT_A_LEARNER =
      Pattern.compile(
          "points(possible)?|date|(class|overall)average|studenttest|teststudent|total\\d*"
              + "|fecha|puntos|datum|punkte");

  private static final Pattern STAFF =
      Pattern.compile("(non)?(editing)?teacher|instructor|ta|observer|designer|manager");

  private static final Pattern SUFFIX =
      Pattern.compile("(?i)[js]n?r\\.?|ii|iii|iv|ph\\.?d\\.?|m\\.d\\.");

  private final RosterHeader header;
  private final int sectionColumn;
  private final int idColumn;
  private final String domain;
  private final Map<String, Found> learners = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  private record Found(int row, RosterEntry entry) {}

  private RosterReader(RosterHeader header, String domain) {
    this.header = header;
    sectionColumn = header.section();
    idColumn = header.studentId();
    this.domain = domain;
  }

  static Roster read(String fileName, byte[] file, String typedDomain) {
    String domain = Identity.tidy(typedDomain).replaceFirst("^@", "");
    if (!domain.isEmpty() && Identity.email("a@" + domain).isEmpty()) {
      return Roster.refused(quoted(domain) + " is not a domain, such as example.edu.");
    }
    if (file.length > Roster.MAX_MEGABYTES << 20) {
      return Roster.refused("The file is past the limit of " + Roster.MAX_MEGABYTES + " MB.");
    }
    try {
      List<Csv> candidates = Csv.byDelimiter(file);
      for (Csv csv : candidates) {
        Optional<RosterHeader> header = RosterHeader.find(csv.firstRows());
        if (header.isPresent()) {
          return new RosterReader(header.get(), domain).read(csv.rows());
        }
      }
      return withoutHeader(candidates.get(0).rows());
    } catch (IOException e) {
      return Roster.refused(fileName + " cannot be read: " + e.getMessage() + ".");
    }
  }

  private static Roster withoutHeader(List<Csv.Row> rows) {
    if (rows.isEmpty()) {
      return Roster.refused("The file is empty.");
    }
    Csv.Row first = rows.get(0);
    return first.cells().size() == 1 && Identity.email(first.cell(0)).isPresent()
        ? new RosterReader(RosterHeader.none(), "").read(rows)
        : Roster.refused(
            "Row "
                + first.number()
                + ": no column here or below is headed Email. Put a row such as Name,Email above the learners.");
  }

  private Roster read(List<Csv.Row> rows) {
    for (Csv.Row row : rows) {
      if (problems.size() == MAX_PROBLEMS) {
        problems.add("The rows from " + row.number() + " on were not checked.");
        break;
      }
      if (row.number() > header.row().number() && !row.cells().equals(header.row().cells())) {
        read(row);
      }
      if (learners.size() > Roster.MAX_LEARNERS) {
        return Roster.refused(
            "Row " + row.number() + " is past the limit of " + Roster.MAX_LEARNERS + " learners.");
      }
    }
    if (!problems.isEmpty()) {
      return new Roster(List.of(), List.of(), List.copyOf(problems));
    }
    if (!header.hasNames()) {
      notes.add("No column is headed Name, so each learner is named after their address.");
    }
    return learners.isEmpty()
        ? Roster.refused("Row " + header.row().number() + ": no learner follows this header.")
        : new Roster(
            learners.values().stream().map(Found::entry).toList(), List.copyOf(notes), List.of());
  }

  private void read(Csv.Row row) {
    String at = "Row " + row.number() + ": ";
    String name = name(row);
    String typed = cell(row, header.email());
    typed = typed.isEmpty() ? unmarked(row, header.login()) : typed;
    String label = name.isEmpty() ? cell(row, 0) : name;
    if ((!typed.contains("@") && NOT_A_LEARNER.matcher(RosterHeader.key(label)).matches())
        || cell(row, header.login()).endsWith("_previewuser")) {
      notes.add(at + quoted(label) + " is not a learner, and is left out.");
    } else if (typed.isEmpty() && label.isEmpty()) {
      notes.add(at + "it has no name and no address, and is left out.");
    } else if (STAFF.matcher(RosterHeader.key(cell(row, header.role()))).matches()) {
      notes.add(
          at + quoted(label) + " has the role " + cell(row, header.role()) + ", and is left out.");
    } else if (row.cells().stream().skip(header.row().cells().size()).anyMatch(c -> !c.isBlank())) {
      problems.add(
          at + "it has more cells than the header. Put a name that has a comma in double quotes.");
    } else if (typed.isEmpty()) {
      problems.add(at + quoted(label) + " has no email address.");
    } else if (name.length() > Identity.MAX_NAME) {
      problems.add(at + "the name is past the limit of " + Identity.MAX_NAME + " characters.");
    } else if (IntStream.of(sectionColumn, idColumn, header.login())
        .anyMatch(column -> cell(row, column).length() > Identity.MAX_NAME)) {
      problems.add(
          at
              + "the section, student ID or username is past the limit of "
              + Identity.MAX_NAME
              + " characters.");
    } else {
      add(row, name, typed);
    }
  }

  private void add(Csv.Row row, String name, String typed) {
    String at = "Row " + row.number() + ": ";
    boolean login = !typed.contains("@") && cell(row, header.email()).isEmpty();
    String email = Identity.email(login ? typed + "@" + domain : typed).orElse(null);
    if (email == null) {
      problems.add(
          at
              + quoted(typed)
              + (login && domain.isEmpty()
                  ? " is a log-in name, not an email address. Give the domain that completes it."
                  : " is not an email address."));
      return;
    }
    String shown = name.isEmpty() ? email.substring(0, Math.min(email.indexOf('@'), 64)) : name;
    Found first =
        learners.putIfAbsent(
            email,
            new Found(
                row.number(),
                new RosterEntry(
                    shown,
                    email,
                    cell(row, sectionColumn),
                    unmarked(row, idColumn),
                    unmarked(row, header.login()))));
    if (first == null) {
      if (name.isEmpty() && header.hasNames()) {
        notes.add(at + email + " has no name, and is called " + quoted(shown) + ".");
      }
    } else if (name.isEmpty()
        || RosterHeader.key(name).equals(RosterHeader.key(first.entry().name()))) {
      notes.add(at + email + " is in row " + first.row() + " too, and counts once.");
    } else {
      problems.add(
          "%s%s has the address %s, and so has %s in row %s."
              .formatted(at, quoted(name), email, quoted(first.entry().name()), first.row()));
    }
  }

  private String name(Csv.Row row) {
    String whole = givenNameFirst(unmarked(row, header.name()));
    String given = unmarked(row, header.given());
    String family = unmarked(row, header.family());
    if (!given.isEmpty() && !family.isEmpty()) {
      // A "Name" beside a "First name" may be the whole name after all.
      return family.startsWith(given + " ") || family.endsWith(", " + given)
          ? givenNameFirst(family)
          : given + " " + family;
    }
    return whole.isEmpty() ? givenNameFirst(given + family) : whole;
  }

  /** A cell's text, without the {@code ="..."} that exports add to keep leading zeros. */
  private static String cell(Csv.Row row, int column) {
    return Identity.tidy(row.cell(column)).replaceFirst("^=\"(.*)\"$", "$1");
  }

  /** Brightspace puts a # before an id or a username, so that a spreadsheet keeps it as text. */
  private static String unmarked(Csv.Row row, int column) {
    return cell(row, column).replaceFirst("^#", "");
  }

  private static String quoted(String text) {
    return "\"" + (text.length() > 60 ? text.substring(0, 60) + "…" : text) + "\"";
  }

  /** Turns "Varga, Ines" into "Ines Varga", and keeps a suffix such as "Jr." at the end. */
  static String givenNameFirst(String name) {
    String[] parts = name.split(" ?, ?", -1);
    if (parts.length == 2 && !isSuffix(parts[1])) {
      return (parts[1] + " " + parts[0]).strip();
    }
    if (parts.length == 3 && isSuffix(parts[1]) != isSuffix(parts[2])) {
      int given = isSuffix(parts[1]) ? 2 : 1;
      return parts[given] + " " + parts[0] + ", " + parts[3 - given];
    }
    return name;
  }

  private static boolean isSuffix(String part) {
    return SUFFIX.matcher(part).matches();
  }
}
