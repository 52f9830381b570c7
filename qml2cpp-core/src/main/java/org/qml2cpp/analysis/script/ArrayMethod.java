package org.qml2cpp.analysis.script;

import java.util.Set;

/** What a method of JavaScript's arrays does with the elements. */
public record ArrayMethod(boolean addsArguments, int elementsPerCallback, Result result) {
  /** What the call gives. */
  public enum Result {
    /** Nothing that comes from the array. */
    OTHER,
    ELEMENT,
    /** An array of some of the same elements. */
    ELEMENTS,
    /** An array of what the callback returns. */
    MAPPED,
    /** What the callback returns, which it also takes as its first argument. */
    REDUCED
  }

  private static final Set<String> ADDING = Set.of("push", "unshift", "splice", "fill", "concat");

  public static ArrayMethod named(String name) {
    Result result =
        switch (name) {
          case "pop", "shift", "at", "find", "findLast" -> Result.ELEMENT;
          case "slice", "filter", "sort", "reverse", "splice", "concat", "flat", "values" ->
              Result.ELEMENTS;
          case "map", "flatMap" -> Result.MAPPED;
          case "reduce", "reduceRight" -> Result.REDUCED;
          default -> Result.OTHER;
        };
    return new ArrayMethod(
        ADDING.contains(name), name.equals("sort") || result == Result.REDUCED ? 2 : 1, result);
  }
}
