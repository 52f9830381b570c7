package org.qml2cpp.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.analysis.summary.Guard;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.diagnostic.Spelling;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;

/** A member that no class which can reach the use has, or a call of what is no function. */
final class UnknownMember extends MemberRule {
  @Override
  public Code code() {
    return Code.UNKNOWN_MEMBER;
  }

  @Override
  boolean appliesTo(ResolvedUse use) {
    return use.action() == ResolvedUse.Action.CALL && use.guard() == Guard.NONE;
  }

  /** A variant may hold a function. */
  @Override
  public Optional<Fault> judge(MemberSymbol member, MemberUse use) {
    boolean isValue =
        member instanceof MemberSymbol.Property property
            && !member.owner().hidesMethod(member.name())
            && !(property.type() instanceof TypeRef.Opaque opaque
                && opaque.shape() == TypeRef.Shape.ANYTHING);
    return isValue && use.action() == ResolvedUse.Action.CALL
        ? Fault.certain(
            Phrases.subject(member) + " is a property, and no function", "remove the brackets")
        : Optional.empty();
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    super.check(solution, findings);
    for (ResolvedUse use : solution.uses()) {
      if (use.details().lack().isPresent() && use.guard() == Guard.NONE) {
        findings.accept(ofPlainReceiver(use, use.details().lack().get()));
      } else if ((use.isMissing() || use.isOfTypeAsObject()) && !NotInvokable.appliesTo(use)) {
        describe(use).ifPresent(findings);
      }
    }
    solution.objects().forEach(object -> ofChildren(object).ifPresent(findings));
  }

  /** The finding for a member that some or all of a use's candidates lack. */
  static Optional<Finding> describe(ResolvedUse use) {
    return switch (use.kind()) {
      case MEMBER ->
          use.lacking().isEmpty() ? Optional.empty() : Optional.of(ofClass(use, use.lacking()));
      case PARAMETER -> Optional.of(ofParameter(use));
      case MEMBER_OF_VALUE -> Optional.of(ofValue(use, use.details().subject().orElseThrow()));
      case MEMBER_IN_STRING ->
          Optional.of(ofString(use, use.details().subject().orElseThrow().name()));
      default -> Optional.empty();
    };
  }

  private static Finding ofClass(ResolvedUse use, List<TypeSymbol> types) {
    String name = use.name();
    TypeSymbol type = types.get(0);
    String subject = "'" + type.label + "." + name + "'";
    Lookup.Obstacle obstacle = use.obstacle().orElse(null);
    if (obstacle == Lookup.Obstacle.UNREGISTERED_ENUM) {
      return error(use, subject + " is in an enum that QML cannot see", "add Q_ENUM for it", types);
    } else if (obstacle == Lookup.Obstacle.LOWER_CASE_KEY) {
      return error(
          use,
          subject + " starts in lower case, so QML cannot read it as a key",
          "start the key in upper case",
          types);
    } else if (obstacle == Lookup.Obstacle.KEY_THROUGH_OBJECT) {
      return error(
          use,
          "an object of " + type.label + " has no enums, so '" + name + "' is undefined here",
          "write the name of the type before it, as in " + type.label + "." + name,
          types);
    } else if (type.kind == TypeSymbol.Kind.TYPE_NAME
        && type.standsFor().isEmpty()
        && !Character.isUpperCase(name.charAt(0))) {
      String singleton =
          type.origin == TypeSymbol.Origin.DECLARED
              ? "put 'pragma Singleton' in " + Phrases.fileOf(type)
              : "register it as a singleton";
      return error(
          use,
          type.label + " is no singleton, so its name gives only its enums, and not '" + name + "'",
          "use an object of the type, or " + singleton,
          types);
    }
    boolean isSignal = use.action() == ResolvedUse.Action.HANDLE;
    String what = type.kind == TypeSymbol.Kind.ENUM ? "key" : isSignal ? "signal" : "member";
    List<TypeSymbol> owners =
        types.stream()
            .map(
                each ->
                    Character.isUpperCase(name.charAt(0))
                            || each.creation() == TypeSymbol.Creation.SINGLETON
                        ? each
                        : each.standsFor().orElse(each))
            .toList();
    List<String> names =
        Phrases.namesIn(
            owners,
            member ->
                !isSignal || (member instanceof MemberSymbol.Method method && method.isSignal()));
    return error(
        use,
        Phrases.labels(owners) + " has no " + what + " '" + name + "'" + Spelling.hint(name, names),
        Phrases.isSlip(name, names) ? "correct the name" : fixFor(use, owners.get(0)),
        owners);
  }

  private static Finding ofPlainReceiver(ResolvedUse use, ResolvedUse.Lack lack) {
    String what = use.action() == ResolvedUse.Action.HANDLE ? "signal" : "member";
    return new Finding(
        use.position(),
        lack.isCertain() ? Severity.ERROR : Severity.ADVICE,
        lack.receiver()
            + " has no "
            + what
            + " '"
            + use.name()
            + "'"
            + Spelling.hint(use.name(), lack.members()),
        lack.declaration().isPresent() && !Phrases.isSlip(use.name(), lack.members())
            ? "correct the name, or declare it"
            : "correct the name",
        lack.declaration().map(place -> Evidence.at(place, "the object is declared here")).stream()
            .toList(),
        false);
  }

  private static String fixFor(ResolvedUse use, TypeSymbol type) {
    if (type.kind == TypeSymbol.Kind.ENUM) {
      return "correct the name, or add it to the enum";
    } else if (type.kind == TypeSymbol.Kind.PROMISE) {
      return "take the result in then(), and a failure in catch()";
    }
    Optional<String> subtype = subtypeWith(use, type);
    if (subtype.isPresent()) {
      return "narrow the object with 'as "
          + subtype.get()
          + "', or move the member to "
          + Phrases.fileOf(type);
    } else if (type.kind == TypeSymbol.Kind.OBJECT && type.whole() != type) {
      return "correct the name, or use the model itself";
    }
    return type.origin == TypeSymbol.Origin.DECLARED
        ? "correct the name; or add to " + Phrases.fileOf(type) + ": " + declarationFor(use)
        : "correct the name, or declare it in " + Phrases.fileOf(type);
  }

  /** A declared type that derives from another, and has the member which that one lacks. */
  private static Optional<String> subtypeWith(ResolvedUse use, TypeSymbol type) {
    return type.declaration.stream()
        .filter(DeclaredType::isProvided)
        .flatMap(
            base ->
                base.unit().module().stream()
                    .flatMap(module -> base.unit().classesIn(module.uri()).values().stream())
                    .filter(other -> other.derivesFrom(base) && other.hasMember(use.name())))
        .map(ObjectType::label)
        .findFirst();
  }

  /** The line of a declared type that makes a use work. */
  private static String declarationFor(ResolvedUse use) {
    List<Operand> operands = use.operands().get().orElse(List.of());
    return switch (use.action()) {
      case CALL ->
          "function "
              + use.name()
              + Phrases.signature(List.of(operands), use.usage() != Usage.DISCARDED)
              + " { }";
      case HANDLE -> "signal " + use.name() + Phrases.signature(List.of(operands), false);
      default ->
          Character.isUpperCase(use.name().charAt(0))
              ? "enum Name { " + use.name() + " }"
              : "property " + Phrases.typeFor(operands) + " " + use.name();
    };
  }

  private static Finding ofParameter(ResolvedUse use) {
    TypeSymbol signal =
        use.lacking().stream()
            .filter(type -> type.kind == TypeSymbol.Kind.PARAMETERS)
            .findFirst()
            .orElseThrow();
    List<String> names = Phrases.namesIn(List.of(signal), member -> true);
    return error(
        use,
        "the signal '"
            + signal.label
            + "' has no parameter '"
            + use.name()
            + "'"
            + Spelling.hint(use.name(), names),
        "correct the name; its parameters are " + String.join(", ", names),
        List.of());
  }

  private static Finding ofValue(ResolvedUse use, Operand value) {
    String message =
        "'"
            + value.name()
            + "' has the type "
            + value.type().spelled()
            + ", which has no member '"
            + use.name()
            + "'";
    return error(use, message, "", List.of())
        .ofDeclaredType(value.declarer().orElseThrow().isDeclared());
  }

  private static Finding ofString(ResolvedUse use, String objectName) {
    String object =
        objectName.isEmpty() ? "the root of the QML" : "the object '" + objectName + "'";
    return error(
        use,
        object
            + " has no member '"
            + use.name()
            + "'"
            + Spelling.hint(use.name(), use.details().similar()),
        "correct the name here or in the QML",
        List.of());
  }

  /** An object inside one whose class has nowhere to put it. */
  private static Optional<Finding> ofChildren(Solution.Instance object) {
    DeclaredType declaration = object.declaration();
    ObjectType base = declaration.base();
    Optional<TypeSymbol> type =
        object.type().cppClass().filter(found -> found.origin == TypeSymbol.Origin.DECLARED);
    return type.filter(
            found -> base != null && base.isComplete() && base.defaultProperty().isEmpty())
        .flatMap(
            found ->
                declaration.object().members(Member.Objects.class).stream()
                    .filter(children -> children.name().isEmpty())
                    .findFirst()
                    .map(
                        children ->
                            Finding.at(
                                declaration.unit().at(children.offset()),
                                Severity.ERROR,
                                found.label + " has no default property to take this object",
                                "bind it to a property, or declare a default one",
                                true)));
  }

  private static Finding error(
      ResolvedUse use, String message, String fix, List<TypeSymbol> types) {
    return Finding.of(use, Severity.ERROR, message, fix, types);
  }
}
