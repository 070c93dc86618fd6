package org.lectern.grader.runtime.jvm.file;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;

/** Takes the place of {@link java.io.FileInputStream}. */
public class MemoryFileInputStream extends FilterInputStream {
  public MemoryFileInputStream(String file) throws FileNotFoundException {
    super(MemoryStreams.input(file));
  }

  public MemoryFileInputStream(File file) throws FileNotFoundException {
    super(MemoryStreams.input(file));
  }
}
