package org.qml2cpp.analysis.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qml2cpp.analysis.summary.Guard;
import org.qml2cpp.analysis.summary.Moment;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.types.Suppliers;

/**
 * A name or a member access, with everything that it may mean.
 *
 * @param operands the arguments of a call, a handler's parameters, the value that is written, or
 *     the required property that takes a role; nothing if their number is not known
 * @param details what only some uses have
 */
public record ResolvedUse(
    Position position,
    String name,
    Kind kind,
    Action action,
    List<Candidate> candidates,
    Usage usage,
    Moment moment,
    Guard guard,
    Supplier<Optional<List<Operand>>> operands,
    Details details) {
  /** What the name is expected to be. */
  public enum Kind {
    MEMBER,
    ROLE,
    /** A parameter of a signal, in a handler without a function. */
    PARAMETER,
    /** A bare name. */
    NAME,
    /** The name of a type, in a declaration. */
    TYPE,
    /** A member of a text, a number or a list that C++ gives. */
    MEMBER_OF_VALUE,
    /** A member that C++ names in a string. */
    MEMBER_IN_STRING,
    /** An {@code objectName} that C++ looks for. */
    OBJECT_NAME
  }

  /** What a use does. */
  public enum Action {
    READ,
    WRITE,
    CALL,
    HANDLE,
    /** A delegate takes a role in a required property. */
    REQUIRE
  }

  /**
   * A receiver that lacks a member, and that is not of the project's C++.
   *
   * @param members those that it has
   * @param isCertain false if the receiver was followed through variables, which may get other
   *     values unseen
   */
  public record Lack(
      String receiver, List<String> members, boolean isCertain, Optional<Position> declaration) {}

  /** Why a view gives a delegate none of its names. */
  public enum Withheld {
    REQUIRED_PROPERTY,
    BOUND_COMPONENT
  }

  /**
   * The rest of what is known of a use.
   *
   * @param isOfCpp whether it may be a use of the project's C++, and so is counted
   * @param gap why a misspelling here would go unnoticed
   * @param similar the names that it may be a misspelling of, beside the members of its candidates
   * @param subject for messages: the member whose value it is about, or the object that C++ means
   * @param supplier where a type of this name is, which the file does not import
   */
  public record Details(
      boolean isOfCpp,
      Optional<Gap> gap,
      List<String> similar,
      Optional<Withheld> withheld,
      Optional<Operand> subject,
      Optional<Suppliers.Supplier> supplier,
      List<Evidence> evidence,
      Optional<Lack> lack) {
    static final Details NONE = counted(false, Optional.empty());

    static Details counted(boolean isOfCpp, Optional<Gap> gap) {
      return new Details(
          isOfCpp,
          gap,
          List.of(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          List.of(),
          Optional.empty());
    }

    static Details of(Lack lack) {
      return new Details(
          false,
          Optional.empty(),
          List.of(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          List.of(),
          Optional.of(lack));
    }

    Details about(Operand value, List<String> names) {
      return new Details(
          isOfCpp, gap, names, withheld, Optional.of(value), supplier, evidence, lack);
    }

    Details because(List<Evidence> places) {
      return new Details(isOfCpp, gap, similar, withheld, subject, supplier, places, lack);
    }
  }

  /** Whether every candidate is known to lack the name. Only then can the name be an error. */
  public boolean isAbsent() {
    for (Candidate candidate : candidates) {
      if (!(candidate.lookup() instanceof Lookup.Absent)) {
        return false;
      }
    }
    return !candidates.isEmpty();
  }

  /** Whether the name is absent, and the script does not allow for that. */
  public boolean isMissing() {
    return guard == Guard.NONE && isAbsent();
  }

  /** Every member that the name may mean; none if it may also mean something unknown. */
  public List<MemberSymbol> members() {
    List<MemberSymbol> members = List.of();
    for (Candidate candidate : candidates) {
      if (candidate.lookup() instanceof Lookup.Found found && !found.members().isEmpty()) {
        members =
            members.isEmpty()
                ? found.members()
                : Stream.concat(members.stream(), found.members().stream()).toList();
      } else if (!(candidate.lookup() instanceof Lookup.Absent)) {
        return List.of();
      }
    }
    return members;
  }

  /** Those members, if all of them are declared by the project's C++. */
  public List<MemberSymbol> membersOfCpp() {
    List<MemberSymbol> members = details.isOfCpp() ? members() : List.of();
    return members.stream().allMatch(member -> member.owner().isOfCpp()) ? members : List.of();
  }

  /** Why QML cannot use something of this name that the source of a candidate has. */
  public Optional<Lookup.Obstacle> obstacle() {
    return candidates.stream()
        .flatMap(
            candidate ->
                candidate.lookup() instanceof Lookup.Absent absent
                    ? absent.obstacle().stream()
                    : Stream.empty())
        .findFirst();
  }

  /** Whether one of its candidates is a declared type, or extends one. */
  public boolean isOfDeclaredType() {
    return candidates.stream()
        .anyMatch(candidate -> candidate.receiver().filter(TypeSymbol::isDeclared).isPresent());
  }

  /** Whether some class of the project's C++ lacks the member, though the use may work. */
  public boolean isInDoubt() {
    return details.isOfCpp()
        && (kind == Kind.MEMBER || kind == Kind.ROLE)
        && !isMissing()
        && !isOfTypeAsObject()
        && !lacking().isEmpty();
  }

  /** Whether it asks the name of a class for a member of its objects. No guard makes that right. */
  public boolean isOfTypeAsObject() {
    return guard != Guard.NONE
        && isAbsent()
        && candidates.stream()
            .allMatch(
                candidate ->
                    candidate.receiver().filter(type -> type.isNameOfClassWith(name)).isPresent());
  }

  /** The classes of the project's C++ that lack the name, sorted. */
  public List<TypeSymbol> lacking() {
    return candidates.stream()
        .filter(candidate -> candidate.lookup() instanceof Lookup.Absent)
        .flatMap(candidate -> candidate.cppClass().stream())
        .distinct()
        .sorted(Comparator.comparing(type -> type.label))
        .toList();
  }
}
