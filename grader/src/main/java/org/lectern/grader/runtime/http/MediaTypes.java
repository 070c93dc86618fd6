package org.lectern.grader.runtime.http;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The content type that a file's name stands for. */
public final class MediaTypes {
  private MediaTypes() {}

  /** Null for an extension that no course needs. */
  public static @Nullable String of(String fileName) {
    return switch (fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "html" -> "text/html";
      case "css" -> "text/css";
      case "js" -> "text/javascript";
      case "json" -> "application/json";
      case "txt" -> "text/plain";
      case "svg" -> "image/svg+xml";
      case "png" -> "image/png";
      case "jpg", "jpeg" -> "image/jpeg";
      case "gif" -> "image/gif";
      case "webp" -> "image/webp";
      default -> null;
    };
  }
}
