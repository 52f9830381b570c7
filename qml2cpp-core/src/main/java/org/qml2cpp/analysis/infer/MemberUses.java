package org.qml2cpp.analysis.infer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Members;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Operation;

/**
 * What QML uses on a backend or a model, as it is found, before the types are settled. The direct
 * uses decide which members there are. What only the linker finds adds properties and signals after
 * those, and corrects types.
 */
final class MemberUses {
  /** All that the linker found of one member. */
  static final class Linked {
    final Set<Trace.Touch> touches = new LinkedHashSet<>();
    final Observations value = new Observations();
    final Observations result = new Observations();

    boolean has(Trace.Action action) {
      return touches.stream().anyMatch(touch -> touch.action() == action);
    }
  }

  // Sorted, so that moving a use in the QML changes nothing in C++.
  final Map<String, Evidence> properties = new TreeMap<>();
  final Map<String, OperationDraft> methods = new TreeMap<>();
  final Map<String, OperationDraft> signals = new TreeMap<>();

  /** The members that are handed to something that calls them. */
  final Map<String, OperationDraft> calledLater = new TreeMap<>();

  final Map<String, Annotation> annotations = new TreeMap<>();
  final Map<String, Linked> linked = new TreeMap<>();

  Evidence property(String name) {
    return properties.computeIfAbsent(name, key -> new Evidence());
  }

  OperationDraft method(String name) {
    return methods.computeIfAbsent(name, key -> new OperationDraft());
  }

  OperationDraft signal(String name) {
    return signals.computeIfAbsent(name, key -> new OperationDraft());
  }

  private Linked linked(String name) {
    return linked.getOrDefault(name, new Linked());
  }

  void observe(Value.Provided object, Trace.Facts facts, Map<Value.Tracked, Observations> seen) {
    Set<String> names = new HashSet<>();
    for (Trace.Touch touch : facts.touches) {
      String name = touch.member();
      if (touch.subject().equals(object) && touch.action() != Trace.Action.NAME) {
        Linked member = linked.computeIfAbsent(name, key -> new Linked());
        member.touches.add(touch);
        if (names.add(name)) {
          member.value.addAll(
              seen.getOrDefault(new Value.Derived(object, name, false), new Observations()));
          member.result.addAll(
              seen.getOrDefault(new Value.Derived(object, name, true), new Observations()));
        }
      }
    }
  }

  /**
   * Applies the annotation of a member, which adds the member if it gives a type or a signature.
   */
  void annotate(String name, Annotation annotation) {
    annotations.putIfAbsent(name, annotation);
    if (annotation.has("signature") || signals.containsKey(name)) {
      annotation.allowOnly(
          "a method or signal",
          annotation.has("signature")
              ? new String[] {"name", "signature", "include"}
              : new String[] {"name"});
      boolean isSignal =
          signals.containsKey(name)
              || (!methods.containsKey(name) && linked(name).has(Trace.Action.HANDLE));
      annotation
          .signature()
          .ifPresent(signature -> (isSignal ? signal(name) : method(name)).declared = signature);
    } else {
      boolean isMethod = methods.containsKey(name);
      annotation.allowOnly(
          isMethod ? "a method" : "a property", "name", "type", "cppType", "include");
      annotation
          .type()
          .ifPresent(
              type ->
                  (isMethod ? method(name).result : property(name))
                      .add(Evidence.Weight.ANNOTATED, type));
    }
  }

  /**
   * Makes the members, without those that the base class has unless a signature takes them over.
   */
  Members settle(Predicate<String> isBuiltIn, boolean infer) {
    calledLater.forEach(
        (name, draft) -> {
          if (!linked(name).has(Trace.Action.WRITE) && !property(name).isStated()) {
            methods.putIfAbsent(name, draft);
          }
        });
    properties
        .keySet()
        .removeIf(
            name -> isBuiltIn.test(name) || methods.containsKey(name) || signals.containsKey(name));
    signals.keySet().removeIf(isBuiltIn.or(this::isNotification));
    methods
        .entrySet()
        .removeIf(
            method ->
                (isBuiltIn.test(method.getKey()) && method.getValue().declared == null)
                    || isNotification(method.getKey()));
    List<Attribute> attributes = new ArrayList<>();
    List<Operation> emitted = new ArrayList<>();
    List<Operation> called = new ArrayList<>();
    properties.forEach(
        (name, evidence) ->
            attributes.add(
                Attribute.of(Name.of(name), evidence.type(infer, linked(name).value), true)));
    signals.forEach(
        (name, draft) -> emitted.add(draft.asSignal(Name.of(name), linked(name), infer)));
    methods.forEach(
        (name, draft) -> {
          if (!signals.containsKey(name)) {
            called.add(draft.asMethod(Name.of(name), linked(name), infer));
          }
        });
    addLinked(isBuiltIn, infer, attributes, emitted);
    return new Members(attributes, emitted, called);
  }

  private boolean isNotification(String name) {
    return name.endsWith("Changed")
        && properties.containsKey(name.substring(0, name.length() - "Changed".length()));
  }

  private void addLinked(
      Predicate<String> isBuiltIn,
      boolean infer,
      List<Attribute> attributes,
      List<Operation> emitted) {
    Set<String> notifications = new HashSet<>();
    linked.forEach( // a property sorts before its change signal
        (name, member) -> {
          boolean isKnown =
              properties.containsKey(name)
                  || methods.containsKey(name)
                  || signals.containsKey(name)
                  || isNotification(name)
                  || notifications.contains(name);
          if (isKnown
              || isBuiltIn.test(name)
              || Globals.isOfAnyValue(name)
              || !name.matches("(?!(const|volatile|signed|unsigned)$)[A-Za-z_]\\w*")) {
            return;
          }
          if (member.has(Trace.Action.HANDLE)) {
            emitted.add(
                OperationDraft.ofHandlers(member).asSignal(Name.yielding(name), member, infer));
          } else if (!member.has(Trace.Action.CALL)) {
            attributes.add(
                Attribute.of(
                    Name.yielding(name), infer ? member.value.suggestion() : DataType.VAR, true));
            notifications.add(name + "Changed");
            emitted.removeIf(
                signal ->
                    signal.name().qml().equals(name + "Changed") && signal.parameters().isEmpty());
          }
        });
  }
}
