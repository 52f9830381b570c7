package org.qml2cpp.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A property of a declared type.
 *
 * @param isVirtual whether QML may declare it again
 */
public record DeclaredProperty(
    Attribute attribute, Storage storage, boolean isDefault, boolean isVirtual) {
  /** Where its value comes from. */
  public sealed interface Storage {}

  /** A field with a setter. */
  public record Stored(Optional<Constant> initial) implements Storage {}

  /** An object that the class makes and owns, with the first values of its properties. */
  public record Owned(Map<String, Constant> values) implements Storage {}

  /** The view that the class makes of the model in another of its properties. */
  public record ViewOf(String model) implements Storage {}

  /** A getter of the user's, whose result changes with some other properties. */
  public record Computed(List<Source> sources) implements Storage {}

  /** A getter of the user's, whose result never changes. */
  public record Fixed() implements Storage {}

  /**
   * A property of the same object, or a member of the object that it owns: {@code total} or {@code
   * jobs.count}.
   */
  public record Source(String property, Optional<String> member) {}

  public String qmlName() {
    return attribute.name().qml();
  }

  public DataType type() {
    return attribute.type();
  }

  /** Whether it has a signal for its changes. */
  public boolean notifies() {
    return storage instanceof Stored || storage instanceof Computed;
  }

  public Optional<Constant> initial() {
    return storage instanceof Stored stored ? stored.initial() : Optional.empty();
  }

  /** Every literal that its declaration has. */
  public Stream<Constant> constants() {
    return storage instanceof Owned owned ? owned.values().values().stream() : initial().stream();
  }
}
