package org.qml2cpp.cpp;

import java.util.List;

/**
 * The first version of a class that the user owns.
 *
 * @param path of its two files under the scaffold directory, without the extension
 * @param className qualified
 */
public record Scaffold(
    String path, String className, String header, String source, List<Required> required) {
  /**
   * A pure virtual of its base class, and the code that implements it.
   *
   * @param definition for a source file
   * @param inlineDefinition for a class that has its methods in its header
   * @param includes the headers that this code needs beyond that of the base class
   */
  public record Required(
      String name,
      String declaration,
      String definition,
      String inlineDefinition,
      List<String> includes) {}
}
