package org.lectern.web.learn.result;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.TreeMap;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.PostedForm;

/** Reads an answer from a request. */
public final class PostedAnswer {
  private static final String SHAPE =
      "\"files\" must be a JSON object with each file's text by its path, and at least one file.";

  private PostedAnswer() {}

  /** The field {@code files} if the form has it, and otherwise {@code code}. */
  public static AnswerFiles in(PostedForm form) {
    if (form.optional("files").isEmpty()) {
      return AnswerFiles.of(form.required("code"));
    }
    try {
      return of(JsonParser.parseString(form.required("files")));
    } catch (JsonParseException e) {
      throw HttpException.malformed(SHAPE);
    }
  }

  /** A path is only a name: nothing is ever written to it. */
  public static AnswerFiles of(JsonElement json) {
    if (!(json instanceof JsonObject object) || object.isEmpty()) {
      throw HttpException.malformed(SHAPE);
    }
    Map<String, String> files = new TreeMap<>();
    for (Map.Entry<String, JsonElement> file : object.entrySet()) {
      if (!(file.getValue() instanceof JsonPrimitive text) || !text.isString()) {
        throw HttpException.malformed(SHAPE);
      } else if (file.getKey().isBlank()
          || file.getKey().chars().anyMatch(Character::isISOControl)) {
        throw HttpException.malformed("A file's path is empty, or has a control character.");
      }
      files.put(file.getKey(), text.getAsString().replace("\r\n", "\n"));
    }
    return new AnswerFiles(files);
  }
}
