package org.qml2cpp.analysis.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.analysis.check.Outcomes.Fault;
import org.qml2cpp.analysis.infer.BuiltIns;
import org.qml2cpp.analysis.link.Operand;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.Enumeration;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Operation;

/** Judges the uses of one declared type's properties, functions, signals and enums. */
final class ClosedMembers {
  private final DeclaredClass type;
  private final String typeName;

  ClosedMembers(DeclaredClass type) {
    this.type = type;
    this.typeName = type.type().name();
  }

  /** Takes whether the subject is an object, and not only the name of its type. */
  Optional<Fault> judge(Trace.Touch use, boolean isObject) {
    String name = use.member();
    if (enumNames().anyMatch(name::equals)
        && (!isObject || type.creation() == DeclaredClass.Creation.SINGLETON)) {
      return use.action() == Trace.Action.READ
          ? Optional.empty()
          : fault(Code.READ_ONLY, subject(use) + " is a constant", "");
    } else if (!isObject) {
      return notOnTheType(use);
    } else if (use.action() == Trace.Action.HANDLE) {
      return handler(use);
    }
    Optional<DeclaredClass.Stored> property = type.property(name);
    if (property.isPresent()) {
      return property(use, property.get().attribute());
    }
    Optional<Operation> operation = function(name).or(() -> signal(name));
    if (operation.isPresent()) {
      return operation(use, operation.get());
    }
    return isBuiltIn(name) ? builtIn(use) : unknown(use);
  }

  private boolean isBuiltIn(String name) {
    return BuiltIns.has(name, type.items() != null) || Globals.isOfAnyValue(name);
  }

  Optional<Operation> function(String name) {
    return Optional.ofNullable(MemberCheck.named(type.functions(), name));
  }

  /** A declared signal, or that of a property which can change. */
  Optional<Operation> signal(String name) {
    return Optional.ofNullable(MemberCheck.named(type.signals(), name))
        .or(
            () ->
                notifications()
                    .filter(name::equals)
                    .findFirst()
                    .map(found -> new Operation(Name.of(found), List.of(), DataType.VOID)));
  }

  private Stream<String> notifications() {
    return type.properties().stream()
        .filter(property -> property.child().isEmpty())
        .map(property -> property.attribute().name().qml() + "Changed");
  }

  private Stream<String> enumNames() {
    return type.enums().stream()
        .flatMap(
            found ->
                Stream.concat(
                    Stream.of(found.name().qml()),
                    found.keys().stream().map(Enumeration.Key::name)));
  }

  Optional<Enumeration> enumeration(String name) {
    return type.enums().stream().filter(found -> found.name().qml().equals(name)).findFirst();
  }

  private Optional<Fault> notOnTheType(Trace.Touch use) {
    return Character.isLowerCase(use.member().charAt(0))
        ? fault(
            Code.UNKNOWN_MEMBER,
            typeName
                + " is no singleton, so its name gives only its enums, and not '"
                + use.member()
                + "'",
            "use an object of the type, or put 'pragma Singleton' in " + file())
        : unknown(use);
  }

  private Optional<Fault> property(Trace.Touch use, Attribute property) {
    if (use.action() == Trace.Action.CALL) {
      return property.type().equals(DataType.VAR) || property.type() instanceof DataType.Custom
          ? Optional.empty()
          : fault(
              Code.UNKNOWN_MEMBER,
              subject(use) + " is a property, and no function",
              "remove the brackets");
    } else if (use.action() != Trace.Action.WRITE) {
      return Optional.empty();
    } else if (!property.settable()) {
      return fault(
          Code.READ_ONLY,
          subject(use) + " is read-only",
          "call a function of " + typeName + ", or make the property writable in " + file());
    }
    return assigned(subject(use), property.type(), use.operands().get(0));
  }

  static Optional<Fault> assigned(String subject, DataType wanted, Operand value) {
    return Conversions.takes(wanted, value)
        ? Optional.empty()
        : fault(
            Code.WRONG_TYPE,
            subject
                + " has the type "
                + Conversions.spelled(wanted)
                + ", and not "
                + Conversions.spelled(value),
            "correct the value, or convert it");
  }

  private Optional<Fault> operation(Trace.Touch use, Operation operation) {
    if (use.action() == Trace.Action.WRITE) {
      return fault(Code.READ_ONLY, subject(use) + " is no property, and cannot be assigned to", "");
    } else if (use.action() == Trace.Action.READ && !use.isUsed()) {
      return notCalled(use);
    } else if (!use.isCountedCall()) {
      return Optional.empty();
    }
    List<Operation.Parameter> parameters = operation.parameters();
    long needed = parameters.stream().filter(parameter -> !parameter.optional()).count();
    int given = use.operands().size();
    if (given < needed || given > parameters.size()) {
      return wrongArguments(
          use,
          operation,
          "takes "
              + (needed == parameters.size() ? "" : needed + " to ")
              + count(parameters.size(), "argument")
              + ", and not "
              + given);
    }
    for (int i = 0; i < given; i++) {
      Operation.Parameter parameter = parameters.get(i);
      if (!Conversions.takes(parameter.type(), use.operands().get(i))) {
        return wrongArguments(
            use,
            operation,
            "takes "
                + Conversions.spelled(parameter.type())
                + " for '"
                + parameter.name()
                + "', and not "
                + Conversions.spelled(use.operands().get(i)));
      }
    }
    return Optional.empty();
  }

  Optional<Fault> notCalled(Trace.Touch use) {
    return fault(Code.WRONG_ARGUMENTS, subject(use) + " is not called here", "add the brackets");
  }

  Optional<Fault> hasNoResult(Trace.Touch use) {
    return fault(
        Code.WRONG_TYPE,
        subject(use) + " has no result, but one is used",
        "give the function a result type in " + file());
  }

  private Optional<Fault> handler(Trace.Touch use) {
    Operation signal = signal(use.member()).orElse(null);
    if (signal == null) {
      return isBuiltIn(use.member()) ? Optional.empty() : unknown(use);
    }
    List<String> names = signal.parameters().stream().map(Operation.Parameter::name).toList();
    if (use.operands().size() > names.size()) {
      return wrongArguments(
          use,
          signal,
          "has "
              + count(names.size(), "parameter")
              + ", and this handler "
              + use.operands().size());
    }
    for (int i = 0; i < use.operands().size(); i++) {
      Operand taken = use.operands().get(i);
      DataType sent = signal.parameters().get(i).type();
      int place = names.indexOf(taken.name());
      if (place >= 0 && place != i) {
        return wrongArguments(
            use,
            signal,
            "has '"
                + taken.name()
                + "' as parameter "
                + (place + 1)
                + ", and this handler as parameter "
                + (i + 1));
      } else if (!Conversions.takes(taken.type(), Operand.of(sent))) {
        return wrongArguments(
            use,
            signal,
            "gives "
                + Conversions.spelled(sent)
                + " for '"
                + names.get(i)
                + "', and not "
                + Conversions.spelled(taken));
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> wrongArguments(Trace.Touch use, Operation operation, String problem) {
    String parameters =
        operation.parameters().stream()
            .map(parameter -> parameter.name() + ": " + Conversions.spelled(parameter.type()))
            .collect(Collectors.joining(", "));
    return fault(
        Code.WRONG_ARGUMENTS,
        subject(use) + " " + problem,
        "match " + use.member() + "(" + parameters + "), or change it in " + file());
  }

  private Optional<Fault> builtIn(Trace.Touch use) {
    BuiltIns.Method method = type.items() == null ? null : BuiltIns.methodOfModel(use.member());
    if (use.action() == Trace.Action.WRITE && !use.member().equals("objectName")) {
      return fault(Code.READ_ONLY, subject(use) + " is read-only", "");
    } else if (use.action() == Trace.Action.CALL
        && Set.of("count", "objectName").contains(use.member())) {
      return fault(
          Code.UNKNOWN_MEMBER,
          subject(use) + " is a property, and no function",
          "remove the brackets");
    }
    String problem =
        method == null || !use.isCountedCall()
            ? ""
            : MemberCheck.misfit(use.operands(), method.needed(), method.parameters());
    return problem.isEmpty()
        ? Optional.empty()
        : fault(
            Code.WRONG_ARGUMENTS,
            subject(use)
                + " is the model's own "
                + requireNonNull(method).spelled()
                + ", "
                + problem,
            "correct the call; or " + declare(use));
  }

  private Optional<Fault> unknown(Trace.Touch use) {
    boolean isSignal = use.action() == Trace.Action.HANDLE;
    Stream<String> signals =
        Stream.concat(type.signals().stream().map(found -> found.name().qml()), notifications());
    Stream<String> others =
        Stream.of(
                type.properties().stream().map(found -> found.attribute().name().qml()),
                type.functions().stream().map(found -> found.name().qml()),
                enumNames(),
                type.items() == null ? Stream.<String>empty() : BuiltIns.namesOfModel().stream())
            .flatMap(names -> names);
    List<String> names = (isSignal ? signals : Stream.concat(signals, others)).toList();
    return fault(
        Code.UNKNOWN_MEMBER,
        typeName
            + " has no "
            + (isSignal ? "signal" : "member")
            + " '"
            + use.member()
            + "'"
            + Spelling.hint(use.member(), names),
        "correct the name; or " + declare(use));
  }

  private String declare(Trace.Touch use) {
    return "add to " + file() + ": " + Fixes.declaration(use);
  }

  private String file() {
    return PortablePaths.lastNameOf(type.type().source());
  }

  private String subject(Trace.Touch use) {
    return "'" + typeName + "." + use.member() + "'";
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static Optional<Fault> fault(Code code, String message, String fix) {
    return Optional.of(new Fault(code, message, fix));
  }
}
