package org.qml2cpp.model;

/**
 * What a member is called.
 *
 * @param qml its name in QML
 * @param stem what its C++ names are made from: the name without a context prefix, or an
 *     annotation's choice
 * @param yields whether it comes last in a contest for a C++ name, so that finding one more use
 *     never renames another member
 */
public record Name(String qml, String stem, boolean yields) {
  public Name(String qml, String stem) {
    this(qml, stem, false);
  }

  public static Name yielding(String qml) {
    return new Name(qml, qml, true);
  }

  public static Name of(String qml) {
    return new Name(qml, qml);
  }
}
