package org.qml2cpp.types;

import java.util.List;

/**
 * What a type description says about one class, with types as text: a basic type's spelling, {@code
 * Name*} for an object, {@code T[]} for a list, else the name of a value class.
 *
 * @param exportedAs its module and name in QML, such as {@code QtQuick/Image}, or empty
 * @param attached the class of its attached properties, or empty
 */
record ClassFacts(
    String name,
    String base,
    String defaultProperty,
    String exportedAs,
    String attached,
    List<Fact> members) {
  ClassFacts(
      String name, String base, String defaultProperty, String exportedAs, List<Fact> members) {
    this(name, base, defaultProperty, exportedAs, "", members);
  }

  /**
   * A member. The parameters of a signal or method alternate between name and type.
   *
   * @param isFinal whether it is a property that QML may not declare again
   * @param since the version of Qt that brought it; {@link Version#LATEST} if every version has it
   */
  record Fact(
      Kind kind,
      String name,
      String type,
      List<String> parameters,
      boolean isFinal,
      Version since) {
    Fact(Kind kind, String name, String type, List<String> parameters) {
      this(kind, name, type, parameters, false, Version.LATEST);
    }

    Fact with(boolean newIsFinal, Version newSince) {
      return new Fact(kind, name, type, parameters, newIsFinal, newSince);
    }

    boolean isNew() {
      return since.major() != Version.ANY;
    }
  }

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
