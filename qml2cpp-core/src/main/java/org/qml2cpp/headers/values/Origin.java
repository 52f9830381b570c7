package org.qml2cpp.headers.values;

import java.util.List;
import java.util.Map;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.headers.scopes.Type;

/** What an expression in C++ may give, as far as QML is concerned. */
public sealed interface Origin {
  Origin UNKNOWN = new Typed(Type.unknown());

  /** A value of which only the type is known. */
  record Typed(Type type) implements Origin {}

  /** A list. */
  record Listed(List<Origin> elements) implements Origin {}

  /** A map or a JSON object that has no other keys than these. */
  record Keyed(Map<String, List<Origin>> entries, Position position) implements Origin {}

  /** One of Qt's proxy models, with the models that it is given. */
  record Proxy(Type type, List<Origin> sources, Position position) implements Origin {}

  /** What some models hold in the role that has a key, such as {@code NameRole}. */
  record OfRole(List<Origin> models, String key) implements Origin {}

  /** What QML gives to the setter of a property. */
  record Written(String setter) implements Origin {}

  /** What the program reads while it runs: JSON, settings, a database or a script's result. */
  record Loaded(Position position) implements Origin {}
}
