package org.lectern.grader.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameText(String charset, boolean mark) throws IOException {
    Path file =
        Files.write(
            folder.resolve("a"), ((mark ? "\uFEFF" : "") + "Café €\r\nb\rc\n").getBytes(charset));
    assertThat(TextFile.read(file)).isEqualTo("Café €\nb\nc\n");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Мария", "GBK, 数据库", "Shift_JIS, データベース", "EUC-KR, 데이터"})
  void anotherCodePageIsRefusedRatherThanGarbled(String charset, String word) {
    byte[] bytes = ("name\n" + word).getBytes(Charset.forName(charset));

    assertThatThrownBy(() -> TextFile.of(bytes)).hasMessageContainingAll("line 2", "UTF-8");
  }

  @Test
  void westernTextThatIsThickWithAccentsIsRead() throws IOException {
    String text = "«\u00a0Ação…\u00a0» hæðóttur ———— pääääni";

    assertThat(TextFile.of(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(text);
  }

  @Test
  void aStrayLegacyByteSpoilsNoOtherLetter() throws IOException {
    byte[] bytes = "Zoë's mâche".getBytes(StandardCharsets.UTF_8);
    bytes[4] = (byte) 0x92;

    assertThat(TextFile.of(bytes)).isEqualTo("Zoë’s mâche");
  }

  @Test
  void binaryFileIsRefused() throws IOException {
    Path file = Files.write(folder.resolve("a.docx"), new byte[] {'P', 'K', 3, 4, 0, 0});
    assertThatThrownBy(() -> TextFile.read(file)).hasMessageContaining("not plain text");
  }

  @Test
  void missingFileAndFolderAreToldApart() {
    assertThatThrownBy(() -> TextFile.read(folder.resolve("b")))
        .hasMessage("there is no such file");
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("folder");
  }
}
