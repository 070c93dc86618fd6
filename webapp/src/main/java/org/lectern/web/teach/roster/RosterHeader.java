package org.lectern.web.teach.roster;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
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
  private static final Pattern LOGIN = Pattern.compile("(sis)?login(id)?|username|netid");
  private static final Pattern NAME =
      Pattern.compile(
          "(students?|learner|full|sortable|display)(full)?name|name|student|learner"
              + "|nomcomplet|nombrecompleto|vollstandigername");
  private static final Pattern GIVEN =
      Pattern.compile("(student)?(first|given|fore)(names?)?|vorname|prenom|nombres?|nome");
  private static final Pattern FAMILY =
      Pattern.compile(
          "(student)?(last|family|sur)(name)?|nachname|nom(defamille)?|apellidos?|sobrenome");
  private static final Pattern ROLE = Pattern.compile("role[s1]?");

  private static final Pattern SECTION =
      Pattern.compile(
          "(course|class|lab)?sections?(name)?|groups?|gruppen?|groupes?|grupos?|seccion|turma");
  private static final Pattern STUDENT_ID =
      Pattern.compile(
          "student(id|number|no)|sis(user)?id|idnumber|idnummer|matrikel(nummer|nr)|matricul[ae]"
              + "|numerod(etudiant|identification|eid|eidentificacao)");
  private static final Pattern PLAIN_ID = Pattern.compile("id");

  int section() {
    return column(row, SECTION);
  }

  /** Beside the school's number, a plain "ID" is Canvas's own. */
  int studentId() {
    int named = column(row, STUDENT_ID);
    return named >= 0 ? named : column(row, PLAIN_ID);
  }

  /** The first row that names a column of addresses. Rows above it are taken as a title. */
  static Optional<RosterHeader> find(List<Csv.Row> rows) {
    return rows.stream()
        .filter(row -> row.cells().stream().noneMatch(cell -> Identity.email(cell).isPresent()))
        .map(RosterHeader::of)
        .filter(header -> header.email >= 0 || (header.login >= 0 && header.hasNames()))
        .findFirst();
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
