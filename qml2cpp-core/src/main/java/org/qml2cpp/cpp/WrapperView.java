package org.qml2cpp.cpp;

import java.util.ArrayList;
import java.util.List;

/**
 * The input of the wrapper templates.
 *
 * @param type the generated class
 * @param user the user's subclass
 * @param exported what stands before the name of a class
 * @param access the section that holds the accessors
 * @param url where the QML loads from
 */
record WrapperView(
    Text source,
    CppClass type,
    CppClass user,
    String exported,
    String access,
    List<String> includes,
    Text url,
    Text singleton,
    List<Text> importPaths,
    List<EnumClass> enums,
    List<CppProperty> properties,
    List<CppOperation> signals,
    List<CppOperation> functions,
    List<CppProperty> contextValues,
    List<Named> objects,
    List<Served> services) {

  /** An enum. */
  record EnumClass(Text qml, String name, List<Key> keys) {}

  /** One key; its value is C++ text. */
  record Key(String name, String value) {}

  /** The accessors of a named object; embed is empty unless it is an item. */
  record Named(
      Text qml,
      CppType type,
      String getter,
      String embed,
      String ref,
      String refClass,
      List<Text> lookalikes) {}

  /**
   * A model or backend. It is either held in a field or asked for.
   *
   * @param hook for a model, the virtual that says which model QML sees
   */
  record Served(
      Text qml,
      String className,
      CppType pointer,
      String field,
      String initial,
      String hook,
      boolean required) {}

  /** What a subclass must implement. */
  List<CppOperation> pureVirtuals() {
    List<CppOperation> all = new ArrayList<>(signals);
    for (List<CppProperty> values : List.of(properties, contextValues)) {
      for (CppProperty value : values) {
        if (!value.initial().isEmpty()) {
          all.add(CppOperation.getter(value.initial(), value.type()));
        }
      }
    }
    for (Served service : services) {
      if (!service.initial().isEmpty()) {
        all.add(CppOperation.getter(service.initial(), service.pointer()));
      }
    }
    return all;
  }

  /** The names in C++ that are spelled as QML declares them. */
  List<String> memberNames() {
    List<String> names = new ArrayList<>();
    properties.forEach(property -> names.add(property.getter()));
    signals.forEach(signal -> names.add(signal.name()));
    functions.forEach(function -> names.add(function.name()));
    objects.forEach(object -> names.add(object.getter()));
    enums.forEach(enumeration -> names.add(enumeration.name()));
    return names;
  }

  boolean hasAccessors() {
    return !(properties.isEmpty()
        && functions.isEmpty()
        && contextValues.isEmpty()
        && objects.isEmpty());
  }

  /** Whether the generated class numbers any members. */
  boolean hasIndex() {
    return !properties.isEmpty() || !functions.isEmpty();
  }
}
