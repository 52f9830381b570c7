package org.qml2cpp.headers;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** What an expression in C++ gives, as far as QML is concerned. */
public sealed interface Origin {
  /** Something of which nothing is known. */
  static Origin unknown() {
    return new Foreign("");
  }

  /** An object of one of the project's classes. */
  record Own(NativeClass type) implements Origin {}

  /** An object of one of two or more of them. */
  record OneOf(List<NativeClass> types) implements Origin {}

  /** A list of those. */
  record Several(NativeClass type) implements Origin {}

  /** A value of any other type. */
  record Foreign(String type) implements Origin {}

  /** The root of some QML, or with a name the object that {@code findChild} finds. */
  record InQml(String objectName) implements Origin {}

  /** What a name gives that may have any of some values. */
  static Origin either(Collection<Origin> values) {
    if (values.size() == 1) {
      return values.iterator().next();
    }
    List<NativeClass> types =
        values.stream()
            .flatMap(
                value ->
                    value instanceof Own own
                        ? Stream.of(own.type())
                        : value instanceof OneOf some ? some.types().stream() : Stream.empty())
            .distinct()
            .toList();
    return values.isEmpty()
            || !values.stream().allMatch(value -> value instanceof Own || value instanceof OneOf)
        ? unknown()
        : new OneOf(types);
  }
}
