package org.qml2cpp.model;

/**
 * A wrapper's use of a model or a backend.
 *
 * @param required whether it arrives in a required property, and not through the context
 */
public record Service(Name name, boolean isModel, boolean required, Provider provider) {
  /** Where the instance comes from. */
  public sealed interface Provider {}

  /** A generated class; the wrapper holds an instance, or asks for a shared one. */
  public record Generated(ServiceClass.Id id, boolean shared) implements Provider {}

  /** The user's own class; the wrapper asks for the instance. */
  public record Own(DataType.Custom type) implements Provider {}
}
