package org.qml2cpp.analysis.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.check.Outcomes.Fault;
import org.qml2cpp.analysis.link.Operand;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.headers.NativeClass;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.types.NativeType;

/** Judges a use by one class of the project's C++, with its bases. */
final class ExistingMembers {
  private final NativeType type;
  private final List<NativeClass> line = new ArrayList<>();

  ExistingMembers(NativeType type) {
    this.type = type;
    for (NativeType layer = type; layer != null; layer = layer.base()) {
      Optional.ofNullable(layer.existing())
          .map(existing -> existing.source)
          .filter(source -> !line.contains(source))
          .ifPresent(line::add);
    }
  }

  Optional<NativeClass.Field> property(String name) {
    return line.stream()
        .flatMap(each -> each.properties.stream())
        .filter(field -> field.name().equals(name))
        .findFirst();
  }

  boolean isObject() {
    return !line.isEmpty()
        && line.stream().noneMatch(each -> each.kind() == NativeClass.Kind.GADGET);
  }

  private List<NativeClass.Method> methods(String name) {
    return line.stream()
        .flatMap(each -> each.methods.stream())
        .filter(method -> method.name().equals(name))
        .toList();
  }

  Map<String, List<String>> enums() {
    Map<String, List<String>> all = new HashMap<>();
    line.forEach(each -> each.registeredEnums().forEach(all::putIfAbsent));
    return all;
  }

  private Stream<String> enumNames() {
    return enums().entrySet().stream()
        .flatMap(entry -> Stream.concat(Stream.of(entry.getKey()), entry.getValue().stream()));
  }

  /** Whether it may have a member of some name that cannot be seen. */
  boolean mayHide(String name) {
    if (line.isEmpty()) {
      return true;
    } // one of Qt's or a library's, whose subclasses are anyone's
    if (!Character.isUpperCase(name.charAt(0))) {
      return !type.isComplete() || type.inherits("QQmlPropertyMap");
    }
    // The index of Qt's types has no enums, but those of objects and models are of no use to QML.
    NativeType base = baseOfQts();
    return !type.isComplete()
        || line.stream().anyMatch(NativeClass::hasForeignEnum)
        || (base != null && !base.name().matches("QObject|Q\\w+Model"));
  }

  Optional<Fault> judge(Trace.Touch use) {
    String name = use.member();
    List<NativeClass.Method> visible =
        methods(name).stream().filter(NativeClass.Method::isVisibleToQml).toList();
    Optional<NativeClass.Field> property = property(name);
    if (use.action() == Trace.Action.HANDLE) {
      return handler(use, visible);
    }
    if (property.isPresent() && (use.action() != Trace.Action.CALL || visible.isEmpty())) {
      return property(use, property.get());
    }
    if (!visible.isEmpty()) {
      return use.isCountedCall() && !isQts(name) ? arguments(use, visible) : Optional.empty();
    }
    if (type.hasMember(name)
        || Globals.isOfAnyObject(name)
        || Globals.isOfAnyValue(name)
        || name.equals("deleteLater")
        || enumNames().anyMatch(name::equals)) {
      return Optional.empty();
    }
    if (!methods(name).isEmpty() && use.action() == Trace.Action.CALL) {
      return notInvokable(name);
    }
    boolean isUnregistered =
        line.stream()
            .flatMap(each -> each.enums.entrySet().stream())
            .anyMatch(entry -> entry.getKey().equals(name) || entry.getValue().contains(name));
    return isUnregistered
        ? ClosedMembers.fault(
            Code.UNKNOWN_MEMBER,
            subject(name) + " is in an enum that QML cannot see",
            "add Q_ENUM for it")
        : unknown(name, "member");
  }

  /** A base of Qt's may have an overload. */
  private boolean isQts(String name) {
    NativeType base = baseOfQts();
    return base != null && base.hasMember(name);
  }

  private @Nullable NativeType baseOfQts() {
    NativeType base = type;
    while (base != null && base.existing() != null) {
      base = base.base();
    }
    return base;
  }

  private Optional<Fault> notInvokable(String name) {
    boolean isPrivate = methods(name).stream().allMatch(NativeClass.Method::isPrivate);
    return ClosedMembers.fault(
        Code.NOT_INVOKABLE,
        subject(name)
            + (isPrivate ? " is private" : " is neither Q_INVOKABLE nor a slot")
            + ", so QML cannot call it",
        "make it public and Q_INVOKABLE");
  }

  private Optional<Fault> property(Trace.Touch use, NativeClass.Field field) {
    if (use.action() == Trace.Action.CALL && !field.type().matches("QVariant|QJSValue")) {
      return ClosedMembers.fault(
          Code.UNKNOWN_MEMBER,
          subject(field.name()) + " is a property, and no function",
          "remove the brackets");
    }
    return use.action() == Trace.Action.WRITE
            && !field.isWritable()
            && !field.type().startsWith("QQmlListProperty")
        ? ClosedMembers.fault(
            Code.READ_ONLY,
            subject(field.name()) + " is read-only",
            "give its Q_PROPERTY a WRITE function")
        : Optional.empty();
  }

  private Optional<Fault> arguments(Trace.Touch use, List<NativeClass.Method> overloads) {
    List<String> problems =
        overloads.stream().map(method -> misfit(method, use.operands())).toList();
    return problems.contains("")
        ? Optional.empty()
        : ClosedMembers.fault(
            Code.WRONG_ARGUMENTS,
            subject(use.member())
                + " "
                + (problems.size() == 1 ? problems.get(0) : "has no overload for these arguments"),
            "match "
                + overloads.stream()
                    .map(ExistingMembers::spelled)
                    .distinct()
                    .collect(Collectors.joining(" or ")));
  }

  private static String misfit(NativeClass.Method method, List<Operand> given) {
    List<NativeClass.Parameter> parameters = method.parameters();
    long needed = parameters.stream().filter(parameter -> !parameter.hasDefault()).count();
    if (parameters.stream().anyMatch(parameter -> parameter.type().startsWith("QQmlV4Function"))) {
      return "";
    }
    if (given.size() < needed || given.size() > parameters.size()) {
      return "takes "
          + (needed == parameters.size() ? "" : needed + " to ")
          + ClosedMembers.count(parameters.size(), "argument")
          + ", and not "
          + given.size();
    }
    for (int i = 0; i < given.size(); i++) {
      if (given.get(i).isText()
          && given.get(i).literal() != null
          && parameters.get(i).type().matches("int|double|float|qreal|uint|qint64|(?!char).*\\*")) {
        return "takes "
            + parameters.get(i).type()
            + " for argument "
            + (i + 1)
            + ", and not a string";
      }
    }
    return "";
  }

  private static String spelled(NativeClass.Method method) {
    return method.name()
        + method.parameters().stream()
            .map(parameter -> (parameter.type() + " " + parameter.name()).strip())
            .collect(Collectors.joining(", ", "(", ")"));
  }

  /** The signal that a handler's name means, which for a property is its own notify signal. */
  List<NativeClass.Method> signals(String name) {
    String notifier =
        name.endsWith("Changed")
            ? property(name.replaceFirst("Changed$", ""))
                .map(NativeClass.Field::notifier)
                .orElse("")
            : "";
    return Stream.of(
            name, notifier, name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1))
        .flatMap(each -> methods(each).stream())
        .filter(method -> method.sort() == NativeClass.Sort.SIGNAL)
        .toList();
  }

  private Optional<Fault> handler(Trace.Touch use, List<NativeClass.Method> visible) {
    String name = use.member();
    List<NativeClass.Method> signals = signals(name);
    if (signals.isEmpty()) {
      boolean isWatchable =
          name.endsWith("Changed")
              && property(name.replaceFirst("Changed$", ""))
                  .filter(
                      field ->
                          field.isWatchable()
                              && (field.isWritable() || !field.notifier().isEmpty()))
                  .isPresent();
      return isWatchable || isQts(name) || (visible.isEmpty() && Globals.isOfAnyObject(name))
          ? Optional.empty()
          : unknown(name, "signal");
    }
    int most = signals.stream().mapToInt(signal -> signal.parameters().size()).max().orElseThrow();
    return use.operands().size() <= most
        ? Optional.empty()
        : ClosedMembers.fault(
            Code.WRONG_ARGUMENTS,
            subject(name)
                + " has "
                + ClosedMembers.count(most, "parameter")
                + ", and this handler "
                + use.operands().size(),
            "match " + spelled(signals.get(0)));
  }

  private Optional<Fault> unknown(String name, String what) {
    List<String> names =
        Stream.of(
                line.stream()
                    .flatMap(each -> each.properties.stream())
                    .map(NativeClass.Field::name),
                line.stream()
                    .flatMap(each -> each.methods.stream())
                    .filter(NativeClass.Method::isVisibleToQml)
                    .map(NativeClass.Method::name),
                enumNames())
            .flatMap(some -> some)
            .toList();
    return ClosedMembers.fault(
        Code.UNKNOWN_MEMBER,
        type.label() + " has no " + what + " '" + name + "'" + Spelling.hint(name, names),
        "correct the name"
            + line.stream()
                .findFirst()
                .map(own -> ", or declare it in " + PortablePaths.name(own.position.file().path()))
                .orElse(""));
  }

  private String subject(String name) {
    return "'" + type.label() + "." + name + "'";
  }
}
