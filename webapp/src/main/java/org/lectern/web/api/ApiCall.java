package org.lectern.web.api;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.lectern.grader.text.TextFile;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.people.Account;

/**
 * An API request with a valid token.
 *
 * @param id the number in the path, if it has one
 */
record ApiCall(Account caller, long id, HttpServletRequest request) {
  JsonObject body() throws IOException {
    String tooLarge = "The request is past the size limit of " + PostedForm.MAX_KILOBYTES + " KB.";
    byte[] bytes =
        PostedForm.body(request).orElseThrow(() -> new HttpException(413, "Too large", tooLarge));
    try {
      if (JsonParser.parseString(TextFile.of(bytes)) instanceof JsonObject object) {
        return object;
      }
    } catch (JsonParseException e) {
      throw HttpException.malformed("The body is not JSON.");
    } catch (IOException e) {
      throw HttpException.malformed("The body cannot be read: " + e.getMessage() + ".");
    }
    throw HttpException.malformed("The body must be a JSON object.");
  }

  static String text(JsonObject body, String name) {
    if (body.get(name) instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw HttpException.malformed("The body needs \"" + name + "\", as a string.");
  }
}
