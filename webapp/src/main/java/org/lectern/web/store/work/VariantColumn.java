package org.lectern.web.store.work;

import com.google.gson.reflect.TypeToken;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import org.lectern.grader.course.Variant;

/** Writes and reads a variant as a JSON object of its values. */
public final class VariantColumn {
  private static final TypeToken<Map<String, String>> VALUES = new TypeToken<>() {};

  private VariantColumn() {}

  public static String write(Variant variant) {
    return Answer.JSON.toJson(variant.values());
  }

  public static Variant read(ResultSet row) throws SQLException {
    String json = row.getString("variant");
    return json == null ? Variant.NONE : new Variant(Answer.JSON.fromJson(json, VALUES));
  }
}
