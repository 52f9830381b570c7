package org.qml2cpp.model;

import java.util.List;
import java.util.Map;

/**
 * The doc comments of a declared type, each as its lines.
 *
 * @param ofMembers by the member's name in QML, such as {@code total}, {@code State.Done} or {@code
 *     Row.title}
 */
public record Comments(List<String> ofType, Map<String, List<String>> ofMembers) {
  public static final Comments NONE = new Comments(List.of(), Map.of());

  public List<String> of(String... path) {
    return ofMembers.getOrDefault(String.join(".", path), List.of());
  }
}
