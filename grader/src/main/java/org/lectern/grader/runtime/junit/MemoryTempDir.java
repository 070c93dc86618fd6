package org.lectern.grader.runtime.junit;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.extension.ExtendWith;

/** Takes the place of JUnit's {@code TempDir} in compiled tests, and gives a folder in memory. */
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(TempFolders.class)
public @interface MemoryTempDir {}
