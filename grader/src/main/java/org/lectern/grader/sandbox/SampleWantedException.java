package org.lectern.grader.sandbox;

import java.io.IOException;

/** A request named a large sample that its receiver does not have. It must be sent again, whole. */
public final class SampleWantedException extends IOException {
  SampleWantedException() {
    super("the sample was not sent");
  }
}
