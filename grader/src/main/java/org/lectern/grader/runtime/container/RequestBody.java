package org.lectern.grader.runtime.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.annotation.MultipartConfig;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.http.FormField;
import org.lectern.grader.runtime.http.MessageBody;
import org.lectern.grader.runtime.http.SiteVisit;

/** What a request brought: a form, uploads, or bytes to read. */
final class RequestBody {
  private static final String MULTIPART = "multipart/form-data";

  private final SiteVisit.Message message;
  private final String type;
  private final byte[] bytes;
  private final ByteArrayInputStream unread;
  private @Nullable List<FormPart> split;
  private final @Nullable MultipartConfig uploads;

  RequestBody(SiteVisit.Message message, @Nullable MultipartConfig uploads) {
    this.message = message;
    this.type = new MessageBody(message).type();
    this.bytes = message.body();
    this.unread = new ByteArrayInputStream(bytes);
    this.uploads = uploads;
  }

  /** As on Tomcat, a multipart form has no fields unless the servlet is set up for uploads. */
  List<FormField> fields() {
    if (type.equals(FormField.FORM_TYPE)) {
      return FormField.decode(new String(unread.readAllBytes(), UTF_8));
    }
    if (!type.equals(MULTIPART) || uploads == null || excess(uploads, split()).isPresent()) {
      return List.of();
    }
    return split().stream()
        .filter(part -> part.getSubmittedFileName() == null)
        .map(part -> new FormField(part.getName(), part.text()))
        .toList();
  }

  List<Part> parts() throws ServletException {
    if (uploads == null) {
      throw new IllegalStateException(
          "Unable to process parts, as the servlet is not marked @MultipartConfig");
    }
    if (!type.equals(MULTIPART)) {
      throw new ServletException(
          "The request is not " + MULTIPART + ". Does the form have that enctype?");
    }
    List<FormPart> parts = split();
    Optional<String> excess = excess(uploads, parts);
    if (excess.isPresent()) {
      throw new IllegalStateException(excess.get());
    }
    return new ArrayList<>(parts);
  }

  ServletInputStream stream() {
    return new ServletInputStream() {
      @Override
      public int read() {
        return unread.read();
      }

      @Override
      public int read(byte[] into, int offset, int length) {
        return unread.read(into, offset, length);
      }

      @Override
      public boolean isFinished() {
        return unread.available() == 0;
      }

      @Override
      public boolean isReady() {
        return true;
      }

      @Override
      public void setReadListener(ReadListener listener) {
        throw UnsupportedServletApi.of("reading without blocking");
      }
    };
  }

  private List<FormPart> split() {
    if (split == null) {
      split = FormPart.split(message.values("Content-Type").get(0), bytes);
    }
    return split;
  }

  private Optional<String> excess(MultipartConfig limits, List<FormPart> parts) {
    if (limits.maxRequestSize() >= 0 && bytes.length > limits.maxRequestSize()) {
      return Optional.of(
          "The request exceeds its maximum permitted size of "
              + limits.maxRequestSize()
              + " bytes");
    }
    return parts.stream()
        .filter(part -> limits.maxFileSize() >= 0 && part.getSize() > limits.maxFileSize())
        .map(
            part ->
                "The field %s exceeds its maximum permitted size of %s bytes"
                    .formatted(part.getName(), limits.maxFileSize()))
        .findFirst();
  }
}
