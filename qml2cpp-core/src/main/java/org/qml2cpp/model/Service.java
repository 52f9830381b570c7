package org.qml2cpp.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A wrapper's use of a model or a backend.
 *
 * @param required whether it arrives in a required property, and not through the context
 */
public record Service(Name name, boolean isModel, boolean required, Provider provider) {
  /** Its class among a wrapper's own and the named ones; none if the class is the user's. */
  public Optional<ServiceClass> classAmong(List<ServiceClass> own, List<ServiceClass> named) {
    return Stream.concat(own.stream(), named.stream())
        .filter(
            candidate ->
                provider instanceof Generated generated && generated.id().equals(candidate.id()))
        .findFirst();
  }

  /** Where the instance comes from. */
  public sealed interface Provider {}

  /** A generated class; the wrapper holds an instance, or asks for a shared one. */
  public record Generated(ServiceClass.Id id, boolean shared) implements Provider {}

  /** The user's own class; the wrapper asks for the instance. */
  public record Own(DataType.Custom type) implements Provider {}
}
