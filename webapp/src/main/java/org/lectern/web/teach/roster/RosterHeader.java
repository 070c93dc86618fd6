package org.lectern.web.teach.roster;

import java.io.IOException;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lectern.grader.text.Csv;
import org.lectern.web.store.Identity;

/**
 * The index of each column of a roster, found by its heading; -1 if the file has no such column.
 *
 * @param row the header itself
 * @param login the log-in name. Canvas exports no address, but at many schools this is one.
 */
record RosterHeader(Csv.Row row, int email, int login, int name, int given, int family, int role) {
  private static final Pattern EMAIL =
      Pattern.compile(
          "(students?|learner|user|school|university|campus|primary)?e?mail(address|adresse|adres|id)?"
              + "|(adressede)?courriel|adressee?mail|(direccionde)?correo(electronico)?"
              + "|enderecodeemail");
  private static final Pattern LOGIN =
      Pattern.compile(
          "(sis)?login(id)?|username|netid|anmeldename|benutzername|nomdutilisateur|nombredeusuario|gebruikersnaam");
  private static final Pattern NAME =
      Pattern.compile(
          "(students?|learner|full|sortable|display)(full)?name|name|student|learner"
              + "|nomcomplet|nombrecompleto|vollstandigername|nomecompleto|(volledige)?naam|namn|navn|nimi|фио|氏名|姓名|이름");
  private static final Pattern GIVEN =
      Pattern.compile(
          "(student)?(first|given|fore)(names?)?|vorname|prenom|nombres?|nome"
              + "|voornaam|fornamn|fornavn|etunimi|imie|имя|名");
  private static final Pattern FAMILY =
      Pattern.compile(
          "(student)?(last|family|sur)(name)?|nachname|nom(defamille)?|apellidos?|sobrenome"
              + "|cognome|achternaam|efternamn|e[ft]ternavn|sukunimi|nazwisko|фамилия|姓");
  private static final Pattern ROLE = Pattern.compile("role[s1]?");

  private static final Pattern SECTION =
      Pattern.compile(
          "(course|class|lab)?sections?(name)?|groups?|gruppen?|groupes?|grupos?|seccion|turma");
  private static final Pattern STUDENT_ID =
      Pattern.compile(
          "student(id|number|no)|sis(user)?id|orgdefinedid|idnumber|idnummer|matrikel(nummer|nr)|matric[uo]l[ae]"
              + "|numerod(etudiant|identification|eid|eidentificacao)");
  private static final Pattern SOMEONE_ELSE =
      Pattern.compile(
          ".*(parent|guardian|advis[eo]r|instructor|teacher|tutor|supervisor|manager).*");
  private static final Pattern PLAIN_ID = Pattern.compile("id");

  int section() {
    return column(row, SECTION);
  }

  /** Beside the school's number, a plain "ID" is Canvas's own. */
  int studentId() {
    int named = column(row, STUDENT_ID);
    return named >= 0 ? named : column(row, PLAIN_ID);
  }

  /**
   * The first row that names a column of addresses, or else the row that heads the addresses. Rows
   * above it are taken as a title.
   *
   * @throws IOException if the addresses could be those of two columns
   */
  static Optional<RosterHeader> find(List<Csv.Row> rows) throws IOException {
    List<RosterHeader> candidates =
        rows.stream()
            .filter(row -> row.cells().stream().noneMatch(RosterHeader::isAddress))
            .map(RosterHeader::of)
            .toList();
    Optional<RosterHeader> headed =
        candidates.stream()
            .filter(
                header ->
                    header.email >= 0
                        || (header.login >= 0 && (header.hasNames() || header.studentId() >= 0)))
            .findFirst();
    if (headed.isPresent()) {
      return Optional.of(
          headed.get().email >= 0 ? headed.get() : headed.get().withAddressesIn(rows));
    }
    int firstAddress =
        rows.stream()
            .filter(row -> row.cells().stream().anyMatch(cell -> cell.contains("@")))
            .mapToInt(Csv.Row::number)
            .findFirst()
            .orElse(0);
    // A title fills fewer cells than the header does.
    Optional<RosterHeader> above =
        candidates.stream()
            .filter(header -> header.hasNames() && header.filled() > 1)
            .findFirst()
            .or(
                () ->
                    candidates.stream()
                        .filter(header -> header.row.number() < firstAddress)
                        .max(Comparator.comparingLong(RosterHeader::filled)));
    return above.isEmpty()
        ? above
        : Optional.of(above.get().withAddressesIn(rows)).filter(header -> header.email >= 0);
  }

  private long filled() {
    return row.cells().stream().filter(cell -> !cell.isBlank()).count();
  }

  /** This header with the column that holds the learners' addresses, if there is one. */
  private RosterHeader withAddressesIn(List<Csv.Row> rows) throws IOException {
    Map<List<String>, Integer> columns = new LinkedHashMap<>();
    for (int column = 0; column < row.cells().size(); column++) {
      int place = column;
      List<String> addresses =
          rows.stream()
              .filter(below -> below.number() > row.number())
              .flatMap(below -> Identity.email(below.cell(place)).stream())
              .toList();
      if (!addresses.isEmpty() && column == login) {
        return this;
      } else if (!addresses.isEmpty() && !SOMEONE_ELSE.matcher(key(row.cell(column))).matches()) {
        columns.putIfAbsent(addresses, column);
      }
    }
    if (columns.size() > 1) {
      throw new IOException(
          columns.values().stream()
              .map(row::cell)
              .collect(
                  Collectors.joining(
                      "\" and \"",
                      "the columns \"",
                      "\" hold addresses. Change the heading of the learners' own to Email")));
    }
    return new RosterHeader(
        row, columns.values().stream().findFirst().orElse(-1), login, name, given, family, role);
  }

  private static boolean isAddress(String cell) {
    return Identity.email(cell).isPresent();
  }

  /** The header of a file that is only a list of addresses. */
  static RosterHeader none() {
    return new RosterHeader(new Csv.Row(0, List.of("")), 0, -1, -1, -1, -1, -1);
  }

  boolean hasNames() {
    return name >= 0 || given >= 0 || family >= 0;
  }

  private static RosterHeader of(Csv.Row row) {
    int name = column(row, NAME);
    int given = column(row, GIVEN);
    int family = column(row, FAMILY);
    // Beside "Vorname" or "First name", a plain "Name" is the family name, and the other way round.
    if (name >= 0 && key(row.cell(name)).equals("name") && (given < 0) != (family < 0)) {
      return new RosterHeader(
          row,
          column(row, EMAIL),
          column(row, LOGIN),
          -1,
          given < 0 ? name : given,
          family < 0 ? name : family,
          column(row, ROLE));
    }
    return new RosterHeader(
        row, column(row, EMAIL), column(row, LOGIN), name, given, family, column(row, ROLE));
  }

  private static int column(Csv.Row row, Pattern heading) {
    return IntStream.range(0, row.cells().size())
        .filter(i -> heading.matcher(key(row.cell(i))).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Letters and digits alone, in lower case and without accents. */
  static String key(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .toLowerCase(Locale.ROOT);
  }
}
