package org.qml2cpp.project;

/**
 * The part of a build script's text that cannot be evaluated. All values of CMake and qmake are
 * text, so it travels through their string functions as a character that no file may hold.
 */
final class Unknown {
  static final String TEXT = "\uFFFF";

  private Unknown() {}

  static boolean isAbsentFrom(String text) {
    return !text.contains(TEXT);
  }
}
