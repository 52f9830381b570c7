package org.qml2cpp.model;

/**
 * What a member is called.
 *
 * @param qml its name in QML
 * @param stem what its C++ names are made from: the name without a context prefix, or an
 *     annotation's choice
 */
public record Name(String qml, String stem) {
  public static Name of(String qml) {
    return new Name(qml, qml);
  }
}
