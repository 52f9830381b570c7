package org.qml2cpp;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shortens the JSON of {@code model} to lines such as {@code double total(int n)}. */
final class ModelText {
  /** A JSON value: text, or the fields of an object, or the elements of an array. */
  private record Json(String text, Map<String, Json> fields, List<Json> elements) {
    String text(String field) {
      return fields.containsKey(field) ? fields.get(field).text() : "";
    }

    List<Json> list(String field) {
      return fields.containsKey(field) ? fields.get(field).elements() : List.of();
    }
  }

  private ModelText() {}

  static List<String> of(String json, String source, String section) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      Json document =
          read(parser).list("documents").stream()
              .filter(each -> each.text("source").equals(source))
              .findFirst()
              .orElseThrow(() -> new AssertionError("no model of " + source));
      if (section.equals("class")) {
        return List.of(
            document.text("namespace"), document.text("className"), document.text("header"));
      }
      return document.list(section).stream().map(ModelText::line).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String line(Json entry) {
    if (entry.fields().containsKey("className")) {
      List<String> members =
          Stream.of("roles", "properties", "functions", "signals")
              .flatMap(section -> entry.list(section).stream())
              .map(ModelText::line)
              .toList();
      return (entry.text("kind") + " " + entry.text("className")).strip() + members;
    }
    String parameters =
        entry.list("parameters").stream()
            .map(ModelText::line)
            .collect(Collectors.joining(", ", "(", ")"));
    String keys =
        entry.list("keys").stream()
            .map(key -> " " + key.text("name") + "=" + key.text("value"))
            .collect(Collectors.joining());
    return ((entry.text("writable").equals("false") ? "const " : "")
                + entry.text("cppType")
                + " "
                + entry.text("cppName"))
            .strip()
        + (entry.fields().containsKey("parameters") ? parameters : keys);
  }

  private static Json read(JsonParser parser) throws IOException {
    Json value = new Json(parser.getText(), new HashMap<>(), new ArrayList<>());
    JsonToken start = parser.currentToken();
    while (start.isStructStart() && !parser.nextToken().isStructEnd()) {
      if (start == JsonToken.START_ARRAY) {
        value.elements().add(read(parser));
      } else {
        String name = parser.currentName();
        parser.nextToken();
        value.fields().put(name, read(parser));
      }
    }
    return value;
  }
}
