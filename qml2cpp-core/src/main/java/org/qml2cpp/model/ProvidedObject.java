package org.qml2cpp.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A model or a backend that a wrapper gives to its QML, as {@code c_users} and {@code c_shop}:
 *
 * <pre>
 * ListView { model: c_users
 *     onCountChanged: c_shop.save() }
 * </pre>
 *
 * @param required whether it arrives in a required property, and not through the context
 */
public record ProvidedObject(Name name, boolean isModel, boolean required, Provider provider) {
  /** Its class among a wrapper's own and the named ones; none if the class is the user's. */
  public Optional<ProvidedClass> classAmong(List<ProvidedClass> own, List<ProvidedClass> named) {
    return Stream.concat(own.stream(), named.stream())
        .filter(
            candidate ->
                provider instanceof Generated generated && generated.id().equals(candidate.id()))
        .findFirst();
  }

  /** Its class, if an annotation names that, so that other files may use it too. */
  public Optional<ProvidedClass.Id> namedClass() {
    return provider instanceof Generated generated && generated.id().owner().isEmpty()
        ? Optional.of(generated.id())
        : Optional.empty();
  }

  /** Where the instance comes from. */
  public sealed interface Provider {}

  /** A generated class; the wrapper holds an instance, or asks for a shared one. */
  public record Generated(ProvidedClass.Id id, boolean shared) implements Provider {}

  /** The user's own class, or a declared one; the wrapper asks for the instance. */
  public record Own(DataType type) implements Provider {}
}
