package org.qml2cpp.model;

/**
 * A function of a declared type.
 *
 * @param operation for an asynchronous one, its result is what the future gives
 * @param overrides whether a declared base has it too, so that QML calls it through that
 */
public record DeclaredFunction(
    Operation operation, boolean isConst, boolean isAsync, boolean overrides) {
  public String qmlName() {
    return operation.name().qml();
  }
}
