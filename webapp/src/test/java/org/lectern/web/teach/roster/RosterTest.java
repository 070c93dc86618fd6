package org.lectern.web.teach.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.web.store.classes.RosterEntry;

class RosterTest {
  private static final List<RosterEntry> CLASS =
      List.of(
          new RosterEntry("Ines Varga", "ines@example.edu"),
          new RosterEntry("Zoë O’Neill", "zoe@example.edu"));

  private static final String CANVAS =
      """
      Student,ID,SIS User ID,SIS Login ID,Section,Joins (812),Current Score
      ,,,,,Manual Posting,
          Points Possible,,,,,10.00,(read only)
      "Varga, Ines",41,s1001,ines,Databases,8.00,80.00
      "O’Neill, Zoë",42,s1002,zoe,Databases,,
      "Student, Test",43,,5f1c9be07a3d4e6f8a2b1c0d9e8f7a6b5c4d3e2f,Databases,,
      """;

  private static Roster read(String text) {
    return Roster.read("a.csv", text.getBytes(UTF_8), "");
  }

  @Test
  void everyEncodingDelimiterAndLineEndGivesTheSameClass() {
    String file =
        "Databases, spring term\n\nE-mail|NAME\nines@example.edu|\"Varga, Ines\"\n|\nzoe@example.edu|Zoë O’Neill\n";
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String mark : charset.equals("UTF-8") ? List.of("", "\uFEFF") : List.of("\uFEFF")) {
        for (String delimiter : List.of(",", ";", "\t", "|")) {
          for (String end : List.of("\n", "\r\n", "\r")) {
            String text = mark + file.replace("|", delimiter).replace("\n", end);
            assertThat(Roster.read("a.csv", text.getBytes(Charset.forName(charset)), ""))
                .as("%s in %s", text, charset)
                .isEqualTo(new Roster(CLASS, List.of(), List.of()));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Moodle's grade export, its participants, and its German grade export.
        """
        "First name",Surname,"ID number",Institution,Department,"Email address","Course total (Real)"
        Ines,Varga,,,,ines@example.edu,-
        Zoë,O’Neill,,,,zoe@example.edu,56.00
        """,
        "\"First name\",\"Last name\",\"Email address\",Groups\nInes,Varga,ines@example.edu,\nZoë,O’Neill,zoe@example.edu,\"A, B\"",
        "Vorname;Nachname;E-Mail-Adresse;Kurs gesamt\nInes;Varga;ines@example.edu;8,50\nZoë;O’Neill;zoe@example.edu;9,00",
        // Google Classroom.
        """
        Last Name,First Name,Email Address,Joins
        Date,,,1 Sep 2026
        Points,,,100
        Varga,Ines,ines@example.edu,88
        O’Neill,Zoë,zoe@example.edu,
        """,
        // Canvas, with the names apart and addresses as log-in names.
        """
        LastName,FirstName,ID,SIS Login ID,Section
            Points Possible,,,,
        Varga,Ines,41,ines@example.edu,A
        O’Neill,Zoë,42,zoe@example.edu,A
        Student,Test,43,5f1c9be0,A
        """,
        // Headings that Lectern does not know.
        "Classe 3, Basi di dati\nNome,Cognome,Indirizzo email\nInes,Varga,ines@example.edu\nZoë,O’Neill,zoe@example.edu",
        "Username,Name,Advisor,Contact\niv,Ines Varga,a@example.edu,ines@example.edu\nzo,Zoë O’Neill,b@example.edu,zoe@example.edu",
        // Excel, and lists that people type.
        "sep=;\nName;Email\nVarga, Ines;ines@example.edu\nO’Neill, Zoë;zoe@example.edu",
        "Databases, A\nRoom 4, Monday\nName;Email\nVarga, Ines;ines@example.edu\nO’Neill, Zoë;zoe@example.edu",
        "Name, Email\n Ines\u00A0 Varga , INES@Example.edu\u200B\nZoe\u0308 O’Neill, mailto:zoe@example.edu",
        "Name,Vorname,Mail\nVarga,Ines,ines@example.edu\nO’Neill,Zoë,Zoë <zoe@example.edu>",
        "Name,First name,Email\nInes Varga,Ines,ines@example.edu\n\"O’Neill, Zoë\",Zoë,zoe@example.edu",
        "Email,teacher@example.edu\n\nName,Email\nInes Varga,ines@example.edu\nName,Email\nZoë O’Neill,zoe@example.edu",
        "Name,Email,Role\nA B,ab@example.edu,Teacher\nInes Varga,ines@example.edu,Student\nZoë O’Neill,zoe@example.edu,"
      })
  void eachProgramsExportGivesTheSameClass(String file) {
    assertThat(read(file).problems()).isEmpty();
    assertThat(read(file).learners())
        .map(one -> new RosterEntry(one.name(), one.email()))
        .isEqualTo(CLASS);
  }

  @Test
  void canvasLogInNamesNeedADomainAndItsOtherRowsAreNamed() {
    Roster completed = Roster.read("a.csv", CANVAS.getBytes(UTF_8), "@example.edu");

    assertThat(completed.learners())
        .containsExactly(
            new RosterEntry("Ines Varga", "ines@example.edu", "Databases", "s1001", "ines"),
            new RosterEntry("Zoë O’Neill", "zoe@example.edu", "Databases", "s1002", "zoe"));
    assertThat(completed.notes())
        .containsExactly(
            "Row 2: it has no name and no address, and is left out.",
            "Row 3: \"Points Possible\" is not a learner, and is left out.",
            "Row 6: \"Test Student\" is not a learner, and is left out.");
    assertThat(read(CANVAS).problems().get(0)).contains("Row 4: \"ines\" is a log-in name");
  }

  @Test
  void aLearnerWhoIsListedTwiceCountsOnce() {
    Roster roster =
        read("Name,Email\nInes Varga,ines@example.edu\n\"VARGA, Inés\",Ines@example.edu");

    assertThat(roster.learners()).containsExactly(CLASS.get(0));
    assertThat(roster.notes())
        .containsExactly("Row 3: ines@example.edu is in row 2 too, and counts once.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x-MacRoman", "windows-1252"})
  void aFileInAnotherEncodingIsRefusedWithTheRemedy(String charset) {
    byte[] file = "Name,Email\nBjörn Süß,b@example.edu".getBytes(Charset.forName(charset));

    assertThat(Roster.read("a.csv", file, "").problems())
        .singleElement()
        .asString()
        .startsWith("a.csv")
        .endsWith("save it as UTF-8.");
  }

  @Test
  void aBareListOfAddressesIsARoster() {
    assertThat(read("ines@example.edu\nzoe@example.edu").learners())
        .extracting(RosterEntry::name)
        .containsExactly("ines", "zoe");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "King, Jr., Ada | Ada King, Jr.",
        "King, Ada, III | Ada King, III",
        "Ada King, Jr. | Ada King, Jr.",
        "de la Cruz,Ana María | Ana María de la Cruz",
        "Sukarno, | Sukarno"
      })
  void aFamilyNameThatComesFirstIsTurnedRound(String written, String name) {
    assertThat(RosterReader.givenNameFirst(written)).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ben Okafor, | Row 4: \"Ben Okafor\" has no email address.",
        "Ben Okafor,ben@example | Row 4: \"ben@example\" is not an email address.",
        "Okafor, Ben,ben@example.edu | Row 4: it has more cells than the header.",
        "Ben Okafor,ines@example.edu | and so has \"Ines Varga\" in row 2.",
        "\"Okafor, Ben,ben@example.edu | row 4 has a quotation mark that is not closed"
      })
  void oneBadRowIsNamedWithItsCauseAndNobodyIsImported(String row, String message) {
    Roster roster = read("Name,Email\nInes Varga,ines@example.edu\n\n" + row + "\n");

    assertThat(roster.problems()).singleElement().asString().contains(message);
    assertThat(roster.learners()).isEmpty();
  }

  @Test
  void aFileThatIsNoRosterIsRefusedWithTheReason() {
    assertThat(read("").problems()).containsExactly("The file is empty.");
    assertThat(read("Name,Email\n").problems().get(0)).contains("no learner follows");
    assertThat(read("Name,Mark\nInes,4").problems().get(0)).contains("Row 1", "headed Email");
    assertThat(read("PK\3\4\0").problems().get(0)).contains("workbook");
    assertThat(read("x".repeat(3 << 20)).problems().get(0)).contains("limit of 2 MB");
    assertThat(
            read(IntStream.rangeClosed(0, Roster.MAX_LEARNERS)
                    .mapToObj(i -> i + "@example.edu\n")
                    .collect(Collectors.joining()))
                .problems())
        .containsExactly("Row 5001 is past the limit of 5000 learners.");
  }

  @Test
  void brightspaceAndBlackboardGiveIdsAndUsernames() {
    for (String file :
        List.of(
            "OrgDefinedId,Username,Last Name,First Name,Sections,End-of-Line Indicator\n#007,#ines,Varga,Ines,A,#",
            "Last Name\tFirst Name\tUsername\tStudent ID\tSection\nVarga\tInes\tines\t007\tA\nB\tA\tab_previewuser\t\t")) {
      assertThat(Roster.read("a.csv", file.getBytes(UTF_8), "example.edu").learners())
          .containsExactly(new RosterEntry("Ines Varga", "ines@example.edu", "A", "007", "ines"));
    }
  }

  @Test
  void addressesAreFoundUnderAnyHeadingUnlessTwoColumnsHaveThem() {
    assertThat(read("Όνομα;Ταχυδρομείο\nInes;ines@example.edu").learners())
        .extracting(RosterEntry::email)
        .containsExactly("ines@example.edu");
    assertThat(read("Όνομα;Ταχυδρομείο\nBen;-\nInes;ines@example.edu").problems())
        .singleElement()
        .asString()
        .contains("Row 2");
    assertThat(read("Name,Home,Work\nInes,a@example.edu,b@example.edu").problems())
        .singleElement()
        .asString()
        .contains("\"Home\" and \"Work\" hold addresses");
  }
}
