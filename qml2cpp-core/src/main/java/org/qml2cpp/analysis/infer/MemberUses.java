package org.qml2cpp.analysis.infer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Members;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Operation;
import org.qml2cpp.types.Signature;

/** What QML uses on a backend or a model, as it is found, before the types are settled. */
final class MemberUses {
  /** What is known of one method or signal. */
  static final class Draft {
    final List<String> names = new ArrayList<>();
    final List<Evidence> parameters = new ArrayList<>();
    final Evidence result = new Evidence();
    int fewestArguments = Integer.MAX_VALUE;
    boolean resultUsed;

    /** What an annotation says, which replaces all the rest. */
    @Nullable Signature declared;

    /** The parameter at a position; the first name that is offered for it stays. */
    Evidence parameter(int position, String name) {
      while (parameters.size() <= position) {
        parameters.add(new Evidence());
        names.add("");
      }
      if (names.get(position).isEmpty()) {
        names.set(position, name);
      }
      return parameters.get(position);
    }

    private Operation settle(String name, boolean infer) {
      List<Operation.Parameter> settled = new ArrayList<>();
      if (declared != null) {
        for (Signature.Parameter parameter : declared.parameters()) {
          settled.add(
              new Operation.Parameter(
                  parameter.name(),
                  DataTypes.ofValue(parameter.type()),
                  settled.size() >= fewestArguments));
        }
        return new Operation(Name.of(name), settled, DataTypes.of(declared.result()));
      }
      for (int i = 0; i < parameters.size(); i++) {
        settled.add(
            new Operation.Parameter(
                names.get(i), parameters.get(i).type(infer), i >= fewestArguments));
      }
      return new Operation(Name.of(name), settled, resultUsed ? result.type(infer) : DataType.VOID);
    }
  }

  // Sorted, so that moving a use in the QML changes nothing in C++.
  final Map<String, Evidence> properties = new TreeMap<>();
  final Map<String, Draft> methods = new TreeMap<>();
  final Map<String, Draft> signals = new TreeMap<>();

  Evidence property(String name) {
    return properties.computeIfAbsent(name, key -> new Evidence());
  }

  Draft method(String name) {
    return methods.computeIfAbsent(name, key -> new Draft());
  }

  Draft signal(String name) {
    return signals.computeIfAbsent(name, key -> new Draft());
  }

  void forget(Set<String> names) {
    List.of(properties, methods, signals).forEach(members -> members.keySet().removeAll(names));
  }

  Members settle(boolean infer) {
    List<Attribute> attributes = new ArrayList<>();
    List<Operation> emitted = new ArrayList<>();
    List<Operation> called = new ArrayList<>();
    Set<String> notifications = new HashSet<>();
    properties.forEach(
        (name, evidence) -> {
          if (!methods.containsKey(name)
              && !signals.containsKey(name)) { // else it is passed around as a function
            attributes.add(Attribute.of(Name.of(name), evidence.type(infer), true));
            notifications.add(name + "Changed");
          }
        });
    signals.forEach(
        (name, draft) -> {
          if (!notifications.contains(name)) {
            emitted.add(
                new Operation(
                    Name.of(name), draft.settle(name, infer).parameters(), DataType.VOID));
          }
        });
    methods.forEach(
        (name, draft) -> {
          if (!signals.containsKey(name) && !notifications.contains(name)) {
            called.add(draft.settle(name, infer));
          }
        });
    return new Members(attributes, emitted, called);
  }
}
