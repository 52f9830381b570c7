package org.qml2cpp.symbols;

import java.util.List;
import java.util.Optional;
import org.qml2cpp.diagnostic.Gap;

/**
 * The answer to "does this type have a member of this name?". Only {@link Absent} can be an error.
 */
public sealed interface Lookup {
  Lookup ABSENT = new Absent(Optional.empty());

  /**
   * The type has the member, or a subclass that may stand in for it has.
   *
   * @param members every declaration that the name may mean, the nearest first
   */
  record Found(List<MemberSymbol> members) implements Lookup {}

  /**
   * All of the type was understood, and it lacks the member.
   *
   * @param obstacle why QML cannot use something of that name that the source has
   */
  record Absent(Optional<Obstacle> obstacle) implements Lookup {}

  /** The member may be in a part of the type that cannot be seen. */
  record Unknown(Gap gap) implements Lookup {}

  /** What keeps a name in the C++ from QML. */
  enum Obstacle {
    PRIVATE,
    NOT_INVOKABLE,
    UNREGISTERED_ENUM,
    LOWER_CASE_KEY,
    KEY_THROUGH_OBJECT
  }
}
