package org.lectern.web.api;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.lectern.grader.text.TextFile;
import org.lectern.web.http.HttpException;
import org.lectern.web.store.people.Account;

/**
 * A request whose token is good.
 *
 * @param id the number in the path, if it has one
 */
record ApiCall(Account caller, long id, HttpServletRequest request) {
  /** The largest answer still fits with every character escaped. */
  private static final int MAX_KILOBYTES = 400;

  JsonObject body() throws IOException {
    int limit = MAX_KILOBYTES << 10;
    byte[] bytes =
        request.getContentLengthLong() > limit
            ? null
            : request.getInputStream().readNBytes(limit + 1);
    if (bytes == null || bytes.length > limit) {
      throw new HttpException(
          413, "Too large", "The request is past the size limit of " + MAX_KILOBYTES + " KB.");
    }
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
