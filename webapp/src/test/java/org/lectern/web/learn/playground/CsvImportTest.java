package org.lectern.web.learn.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvImportTest {
  private static final String CLEAN =
      "name,price,sown\nZoë's kale,1234.50,2024-03-31\nleek,,2024-04-02\n";

  @Test
  void aLongFileBecomesSeveralStatements() throws IOException {
    String script = read("n.csv", ("n\n" + "7\n".repeat(2_001)).getBytes(UTF_8)).script();

    assertThat(script.split("; INSERT"))
        .extracting(part -> part.lines().filter(line -> line.startsWith("(7)")).count())
        .containsExactly(0L, 1_000L, 1_000L, 1L);
  }

  @Test
  void columnsGetTheTypesThatTheirValuesNeed() throws IOException {
    assertThat(read("My Seeds.csv", CLEAN.getBytes(UTF_8)).script())
        .isEqualTo(
            """
            CREATE TABLE IF NOT EXISTS `my_seeds` (`name` VARCHAR(255), `price` DECIMAL(10, 2), \
            `sown` DATE); INSERT INTO `my_seeds` (`name`, `price`, `sown`) VALUES
            ('Zoë''s kale', 1234.50, '2024-03-31'),
            ('leek', NULL, '2024-04-02')""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          UTF-8        # name;price;sown¶Zoë's kale;1234,50;31.03.2024¶leek;;02.04.2024
          UTF-16       # Seeds;;¶;;¶name;price;sown;¶Zoë's kale;1.234,50;31/3/2024;¶¶leek;;2/4/2024;
          UTF-8        # Seeds¶name , price,sown¶Zoë's kale,"1,234.50",3/31/2024¶leek, ,4/2/2024¶,,
          """)
  void aFileAsSpreadsheetsSaveItGivesTheSameTable(String encoding, String file) throws IOException {
    byte[] saved = file.replace("¶", "\r\n").getBytes(Charset.forName(encoding));

    assertThat(read("a.csv", saved)).isEqualTo(read("a.csv", CLEAN.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          a;b¶1,250;x       # the comma of 1,250 could mark thousands or decimals
          a,b¶x,y¶x,1,5     # row 3 has a value in column 3
          a,A¶1,2           # row 1 names two columns A
          1,2¶3,4           # row 1 should name the columns
          a,b               # at least one row beneath it
          """)
  void whatIsUnclearIsRefusedWithItsCause(String file, String cause) {
    assertThatThrownBy(() -> read("a.csv", file.replace('¶', '\n').getBytes(UTF_8)))
        .hasMessageContaining(cause);
  }

  @Test
  void codesAndUnclearDatesStayText() throws IOException {
    CsvImport imported = read("a.csv", "zip,day\n01234,3/4/2024".getBytes(UTF_8));

    assertThat(imported.script()).endsWith("('01234', '3/4/2024')");
    assertThat(imported.notes()).anyMatch(note -> note.contains("the day or the month first"));
    assertThat(imported.notes()).anyMatch(note -> note.contains("01234 is not a plain number"));
  }

  @Test
  void forDerbyNamesAreInCapitalsAndTypesAreDerbys() throws IOException {
    byte[] file =
        ("name,sown at,n\na\\b,2024-03-31 12:30,0." + "1".repeat(30) + "\nc,,1234.5")
            .getBytes(UTF_8);

    assertThat(CsvImport.of("seeds.csv", file, SqlSpelling.DERBY, List.of()).script())
        .contains(
            "CREATE TABLE \"SEEDS\" (\"NAME\" VARCHAR(255), \"sown at\" TIMESTAMP, \"N\" VARCHAR(255))",
            "('a\\b', '2024-03-31 12:30:00', '0.1");
    assertThat(CsvImport.of("seeds.csv", file, SqlSpelling.DERBY, List.of("SEEDS")).script())
        .doesNotContain("CREATE");
  }

  private static CsvImport read(String name, byte[] file) throws IOException {
    return CsvImport.of(name, file, SqlSpelling.MYSQL, List.of());
  }
}
