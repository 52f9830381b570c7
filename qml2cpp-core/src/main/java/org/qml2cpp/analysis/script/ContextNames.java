package org.qml2cpp.analysis.script;

import java.util.Map;
import java.util.stream.Stream;
import org.qml2cpp.types.ObjectType;

/**
 * The free names that C++ provides: those with a prefix, and those that are given a type.
 *
 * @param typed the class of each of the latter
 */
public record ContextNames(String prefix, Map<String, ObjectType> typed) {

  public boolean has(String name) {
    return hasPrefix(name, prefix) || typed.containsKey(name);
  }

  public static boolean hasPrefix(String name, String prefix) {
    return name.startsWith(prefix) && !name.substring(prefix.length()).replace("_", "").isEmpty();
  }

  /** What the C++ names for a context name are made from. */
  public String stemOf(String name) {
    return hasPrefix(name, prefix) ? name.substring(prefix.length()).replaceFirst("^_+", "") : name;
  }

  /** A text that is in every script which has such a name is one of these. */
  public Stream<String> marks() {
    return Stream.concat(Stream.of(prefix), typed.keySet().stream());
  }
}
