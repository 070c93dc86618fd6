package org.lectern.grader.runtime.jvm.file;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.FilterOutputStream;
import java.io.IOException;

/** Takes the place of {@link java.io.FileOutputStream}. */
public class MemoryFileOutputStream extends FilterOutputStream {
  public MemoryFileOutputStream(String file) throws FileNotFoundException {
    this(file, false);
  }

  public MemoryFileOutputStream(String file, boolean append) throws FileNotFoundException {
    super(MemoryStreams.output(file, append));
  }

  public MemoryFileOutputStream(File file) throws FileNotFoundException {
    this(file, false);
  }

  public MemoryFileOutputStream(File file, boolean append) throws FileNotFoundException {
    super(MemoryStreams.output(file, append));
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
  }
}
