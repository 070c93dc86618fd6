package org.lectern.grader.runtime.jvm.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;

/** Takes the place of {@link java.io.FileWriter}. */
public class MemoryFileWriter extends OutputStreamWriter {
  public MemoryFileWriter(String file) throws FileNotFoundException {
    this(file, UTF_8, false);
  }

  public MemoryFileWriter(String file, boolean append) throws FileNotFoundException {
    this(file, UTF_8, append);
  }

  public MemoryFileWriter(String file, Charset charset) throws FileNotFoundException {
    this(file, charset, false);
  }

  public MemoryFileWriter(String file, Charset charset, boolean append)
      throws FileNotFoundException {
    super(MemoryStreams.output(file, append), charset);
  }

  public MemoryFileWriter(File file) throws FileNotFoundException {
    this(file, UTF_8, false);
  }

  public MemoryFileWriter(File file, boolean append) throws FileNotFoundException {
    this(file, UTF_8, append);
  }

  public MemoryFileWriter(File file, Charset charset) throws FileNotFoundException {
    this(file, charset, false);
  }

  public MemoryFileWriter(File file, Charset charset, boolean append) throws FileNotFoundException {
    super(MemoryStreams.output(file, append), charset);
  }
}
