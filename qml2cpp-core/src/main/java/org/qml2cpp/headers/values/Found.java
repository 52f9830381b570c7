package org.qml2cpp.headers.values;

import java.util.List;

/**
 * Some places in the code.
 *
 * @param isWhole false if there may be others, as where QML or a library calls a function
 */
public record Found(List<Term> terms, boolean isWhole) {
  public static final Found UNKNOWN = new Found(List.of(), false);
}
