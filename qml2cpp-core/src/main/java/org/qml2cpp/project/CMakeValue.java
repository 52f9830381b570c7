package org.qml2cpp.project;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a variable may hold after all branches so far. After {@code if(WIN32) set(A x) else() set(A
 * y) endif()} it has two choices. Lists that differ are joined into one, which is then not certain.
 *
 * @param choices none if the variable is certainly not set
 * @param isCertain whether a condition may be decided by it
 */
record CMakeValue(List<String> choices, boolean isCertain) {
  static final CMakeValue UNSET = new CMakeValue(List.of(), true);
  static final CMakeValue UNKNOWN = of(Unknown.TEXT, false);
  private static final int MAX_CHOICES = 6;

  static CMakeValue of(String text, boolean isCertain) {
    return text.length() > Budget.MAX_TEXT
        ? UNKNOWN
        : new CMakeValue(List.of(text), isCertain && Unknown.isAbsentFrom(text));
  }

  static List<String> split(String list) {
    List<String> items = new ArrayList<>();
    for (String item : list.split(";", -1)) {
      if (!item.isEmpty()) {
        items.add(item);
      }
    }
    return items;
  }

  /** The items of all its choices. */
  List<String> items() {
    return split(String.join(";", choices));
  }

  CMakeValue or(CMakeValue other) {
    if (equals(other)) {
      return this;
    }
    List<String> all =
        Stream.concat(choices.stream(), other.choices.stream())
            .filter(text -> !text.isEmpty())
            .distinct()
            .toList();
    if (all.size() < 2 || all.stream().anyMatch(text -> text.contains(";"))) {
      return of(
          String.join(
              ";", all.size() < 2 ? all : new LinkedHashSet<>(split(String.join(";", all)))),
          false);
    }
    return all.size() > MAX_CHOICES ? UNKNOWN : new CMakeValue(all, false);
  }
}
