package org.lectern.web.learn.exercise;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.AnswerSize;
import org.lectern.grader.text.TextFile;
import org.lectern.grader.text.ZipArchive;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.work.Answer;

/**
 * {@code POST /upload}: reads {@code file}, a Java file or a zip, for a project's editor. Nothing
 * is stored.
 */
public final class UploadServlet extends HttpServlet {
  /** {@code files} is JSON, with each file's text by the path at which it belongs. */
  public record Uploaded(String files) {}

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    PostedForm.Upload upload =
        PostedForm.of(request)
            .upload("file")
            .orElseThrow(() -> HttpException.malformed("No file was chosen."));
    Map<String, String> files = new TreeMap<>();
    for (Map.Entry<String, String> file : javaIn(upload).files().entrySet()) {
      String path = ProjectView.pathFor(file.getKey(), file.getValue());
      if (files.put(path, file.getValue()) != null) {
        throw refusal(upload.name(), "it has two versions of " + path + ". Keep one");
      }
    }
    new JspView("learn/exercise/uploaded", new Uploaded(Answer.JSON.toJson(files)))
        .render(request, response);
  }

  private static AnswerFiles javaIn(PostedForm.Upload upload) {
    Map<String, String> texts = new TreeMap<>();
    for (Map.Entry<String, byte[]> file : filesIn(upload).entrySet()) {
      try {
        if (isCode(file.getKey())) {
          texts.put(file.getKey(), TextFile.of(file.getValue()));
        }
      } catch (IOException e) {
        throw refusal(file.getKey(), String.valueOf(e.getMessage()));
      }
    }
    if (texts.isEmpty()) {
      throw refusal(upload.name(), "choose a .java file with a class, or a zip that has one");
    }
    AnswerFiles files = new AnswerFiles(texts);
    AnswerSize.fault(files)
        .ifPresent(
            fault -> {
              throw new HttpException(413, "Too large", upload.name() + ": " + fault);
            });
    return files;
  }

  private static Map<String, byte[]> filesIn(PostedForm.Upload upload) {
    try {
      return ZipArchive.isZip(upload.name())
          ? ZipArchive.OF_A_LEARNER.read(upload.bytes(), UploadServlet::isCode)
          : Map.of(upload.name(), upload.bytes());
    } catch (IOException e) {
      throw refusal(upload.name(), String.valueOf(e.getMessage()));
    }
  }

  private static boolean isCode(String path) {
    return path.matches("(?i).*\\.java") && !path.matches("(.*/)?(module|package)-info\\.java");
  }

  private static HttpException refusal(String name, String cause) {
    return new HttpException(400, "Not uploaded", name + ": " + cause + ".");
  }
}
