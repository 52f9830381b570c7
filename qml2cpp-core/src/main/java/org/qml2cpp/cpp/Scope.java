package org.qml2cpp.cpp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.qml2cpp.model.Name;

/** Hands out the names of one C++ scope, so that two QML names never become one. */
final class Scope {
  private final Set<String> inherited;
  private final Set<String> taken = new HashSet<>();

  Scope(Set<String> inherited) {
    this.inherited = inherited;
  }

  /** The wanted name, with as many underscores after it as make it free. */
  String claim(String wanted) {
    String name = wanted;
    if (ReservedNames.isUnusable(name)) {
      name += name.endsWith("__") ? "qml" : "_";
    }
    while (inherited.contains(name) || !taken.add(name)) {
      name += "_";
    }
    return name;
  }

  /** Claims a name for each of some things, and returns the names in the things' order. */
  <T> List<String> claimAll(List<T> things, Function<T, String> wanted) {
    return mapByName(things, wanted, thing -> claim(Identifiers.of(wanted.apply(thing))));
  }

  /**
   * Maps some things, and returns the results in the things' order. Those whose names can stay as
   * they are go first, and each group is sorted, so reordering the QML never changes which gets a
   * contested name.
   */
  static <T, R> List<R> mapByName(
      List<T> things, Function<T, String> wanted, Function<T, R> mapping) {
    List<String> keys = new ArrayList<>();
    List<Integer> positions = new ArrayList<>();
    for (T thing : things) {
      String name = wanted.apply(thing);
      keys.add(
          (Identifiers.isIdentifier(name) && !ReservedNames.isUnusable(name) ? "0" : "1") + name);
      positions.add(positions.size());
    }
    positions.sort(Comparator.comparing(keys::get));
    Map<Integer, R> results = new TreeMap<>();
    for (int position : positions) {
      results.put(position, mapping.apply(things.get(position)));
    }
    return List.copyOf(results.values());
  }

  /** Maps those of some members that yield in a contest for a name, or those that do not. */
  static <T, R> List<R> mapYielding(
      List<T> members, Function<T, Name> name, boolean yielding, Function<T, R> mapping) {
    return new ArrayList<>(
        mapByName(
            members.stream().filter(member -> name.apply(member).yields() == yielding).toList(),
            member -> name.apply(member).qml(),
            mapping));
  }
}
