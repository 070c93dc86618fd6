package org.lectern.grader.roster;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lectern.grader.text.Csv;

/**
 * Which column holds what. A column that the file lacks is -1.
 *
 * @param row the header itself
 * @param login Canvas has no address, only this, which at many schools is one
 */
record Header(Csv.Row row, int email, int login, int name, int given, int family, int role) {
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

  /** The first row that names a column of addresses. What lies above it is a title. */
  static Optional<Header> find(List<Csv.Row> rows) {
    return rows.stream()
        .filter(row -> row.cells().stream().noneMatch(cell -> Identity.email(cell).isPresent()))
        .map(Header::of)
        .filter(header -> header.email >= 0 || (header.login >= 0 && header.hasNames()))
        .findFirst();
  }

  /** For a bare list of addresses. */
  static Header none() {
    return new Header(new Csv.Row(0, List.of("")), 0, -1, -1, -1, -1, -1);
  }

  boolean hasNames() {
    return name >= 0 || given >= 0 || family >= 0;
  }

  private static Header of(Csv.Row row) {
    int name = column(row, NAME);
    int given = column(row, GIVEN);
    int family = column(row, FAMILY);
    // Beside "Vorname" or "First name", a plain "Name" is the family name, and the other way round.
    if (name >= 0 && Identity.key(row.cell(name)).equals("name") && (given < 0) != (family < 0)) {
      return new Header(
          row,
          column(row, EMAIL),
          column(row, LOGIN),
          -1,
          given < 0 ? name : given,
          family < 0 ? name : family,
          column(row, ROLE));
    }
    return new Header(
        row, column(row, EMAIL), column(row, LOGIN), name, given, family, column(row, ROLE));
  }

  private static int column(Csv.Row row, Pattern heading) {
    return IntStream.range(0, row.cells().size())
        .filter(i -> heading.matcher(Identity.key(row.cell(i))).matches())
        .findFirst()
        .orElse(-1);
  }
}
