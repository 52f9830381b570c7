package org.qml2cpp.analysis.infer;

import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.model.DataType;
import org.qml2cpp.types.QmlFile;

/**
 * What a wrapper gives its QML under one name, and all that the linker found to start from there.
 *
 * @param home the file in which an annotation about it belongs
 * @param annotated whether an annotation gives its type or class
 * @param isNamed whether any annotation names it, which shows that its spelling is meant
 */
public record Provision(
    Value.Provided origin,
    Trace.Facts facts,
    QmlFile home,
    Kind kind,
    boolean annotated,
    boolean isNamed) {
  /** What it is. */
  public sealed interface Kind {}

  /** A plain value. */
  public record Plain(DataType type) implements Kind {}

  /**
   * An instance of a generated class.
   *
   * @param isModel whether this file's uses make it one; another's may too
   * @param described whether a view has an annotation for it
   */
  public record Generated(ClassDraft draft, boolean isModel, boolean described) implements Kind {}

  /** What the generator has no interface for. */
  public enum Opaque implements Kind {
    /** An annotation says that it is the user's own business. */
    USERS,
    /** A context name that only the linker found, which the wrapper does not provide. */
    MISSING
  }

  public String name() {
    return origin.name();
  }
}
