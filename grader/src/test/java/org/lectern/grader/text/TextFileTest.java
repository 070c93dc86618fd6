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
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void utf8AndEveryMarkedEncodingGiveTheSameText(String charset, boolean mark) throws IOException {
    Path file =
        Files.write(
            folder.resolve("a"), ((mark ? "\uFEFF" : "") + "Café €\r\nb\rc\n").getBytes(charset));
    assertThat(TextFile.read(file)).isEqualTo("Café €\nb\nc\n");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Café",
    "x-MacRoman, Jörg",
    "windows-1251, Мария",
    "GBK, 数据库",
    "UTF-16LE, plain",
    "UTF-16BE, Zoë"
  })
  void anotherEncodingIsRefusedWithTheRemedy(String charset, String word) {
    byte[] bytes = ("name\n" + word).getBytes(Charset.forName(charset));

    assertThatThrownBy(() -> TextFile.of(bytes)).hasMessageEndingWith("save it as UTF-8");
  }

  @Test
  void oneByteThatIsNotUtf8IsRefused() {
    byte[] bytes = "Zoë's mâche".getBytes(StandardCharsets.UTF_8);
    bytes[4] = (byte) 0x92;

    assertThatThrownBy(() -> TextFile.of(bytes)).hasMessageEndingWith("save it as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "é", "abc"})
  void aFileShorterThanAByteOrderMarkIsReadWhole(String text) throws IOException {
    assertThat(TextFile.of(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(text);
    assertThat(TextFile.of(text.getBytes(StandardCharsets.UTF_16))).isEqualTo(text);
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
