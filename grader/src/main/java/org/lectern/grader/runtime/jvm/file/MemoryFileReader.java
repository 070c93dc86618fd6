package org.lectern.grader.runtime.jvm.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;

/** Takes the place of {@link java.io.FileReader}. */
public class MemoryFileReader extends InputStreamReader {
  public MemoryFileReader(String file) throws FileNotFoundException {
    this(file, UTF_8);
  }

  public MemoryFileReader(String file, Charset charset) throws FileNotFoundException {
    super(MemoryStreams.input(file), charset);
  }

  public MemoryFileReader(File file) throws FileNotFoundException {
    this(file, UTF_8);
  }

  public MemoryFileReader(File file, Charset charset) throws FileNotFoundException {
    super(MemoryStreams.input(file), charset);
  }
}
