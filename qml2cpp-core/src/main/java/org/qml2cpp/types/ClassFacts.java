package org.qml2cpp.types;

import java.util.List;

/**
 * What a type description says about one class, with types as text: a basic type's spelling, {@code
 * Name*} for an object, {@code T[]} for a list, else the name of a value class.
 *
 * @param exportedAs its module and name in QML, such as {@code QtQuick/Image}, or empty
 */
record ClassFacts(
    String name, String base, String defaultProperty, String exportedAs, List<Fact> members) {

  /** A member. The parameters of a signal or method alternate between name and type. */
  record Fact(Kind kind, String name, String type, List<String> parameters) {}

  /** The sorts of member, each with its mark in the index. */
  enum Kind {
    WRITABLE('w'),
    READ_ONLY('r'),
    SIGNAL('s'),
    METHOD('m');

    final char mark;

    Kind(char mark) {
      this.mark = mark;
    }

    static Kind marked(char mark) {
      for (Kind kind : values()) {
        if (kind.mark == mark) {
          return kind;
        }
      }
      throw new IllegalArgumentException("no member has the mark " + mark);
    }
  }
}
