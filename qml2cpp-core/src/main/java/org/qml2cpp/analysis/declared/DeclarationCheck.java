package org.qml2cpp.analysis.declared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;

/**
 * Finds the declarations in a file that Qt 5.15, 6.4, 6.8 and 6.12 all refuse, so that its wrapper
 * could never load.
 */
public final class DeclarationCheck {
  private final QmlFile file;
  private final Diagnostics diagnostics;
  private final Map<DeclaredType, Set<String>> idsByComponent = new HashMap<>();
  private final Set<String> allIds = new HashSet<>();
  private final Map<DeclaredType, DeclaredType> components = new HashMap<>();

  private DeclarationCheck(QmlFile file, Diagnostics diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
  }

  /** Checks the files of a root and of the project's types that it extends. */
  public static void run(List<DeclaredType> layers, Diagnostics diagnostics) {
    for (DeclaredType layer : layers) {
      DeclarationCheck check = new DeclarationCheck(layer.unit(), diagnostics);
      layer.unit().objects().forEach(check::id);
      layer.unit().objects().forEach(check::members);
      diagnostics.addAll(finalProperties(layer.unit()));
    }
    DeclaredType last = layers.get(layers.size() - 1);
    Position position = last.unit().at(last.object().offset());
    String type = last.object().typeName();
    if (last.isCircular()) {
      diagnostics.report(
          Code.CYCLE, position, type + " extends itself, so the engine cannot load it", "");
    } else if (last.base() == null && last.unit().knowsAllImports()) {
      diagnostics.add(
          Diagnostic.of(
                  Code.UNKNOWN_TYPE,
                  position,
                  "the type " + type + " is unknown, so its members are left out",
                  "check the imports, or add its module to importPaths")
              .about(type));
    }
  }

  /** Checks a file with {@code @CppType}, where a read-only property needs no value. */
  public static void ofInterface(QmlFile file, Diagnostics diagnostics) {
    DeclarationCheck check = new DeclarationCheck(file, diagnostics);
    file.objects().forEach(check::id);
    file.objects().forEach(check::members);
  }

  /** An error for each property of a file that hides a FINAL one of its object's type. */
  public static List<Diagnostic> finalProperties(QmlFile file) {
    List<Diagnostic> errors = new ArrayList<>();
    for (DeclaredType object : file.objects()) {
      for (Member.Property property : object.object().members(Member.Property.class)) {
        ObjectType base = object.base();
        if (base != null
            && base.hasFinalProperty(property.name())
            && !file.scope.dependsOnVersion(object.object().typeName())) {
          errors.add(
              Diagnostic.of(
                  Code.REFUSED_DECLARATION,
                  file.at(property.offset()),
                  "Qt does not load a property named '"
                      + property.name()
                      + "', since that of "
                      + object.object().typeName()
                      + " is FINAL",
                  "rename it, or bind the property that is there"));
        }
      }
    }
    return errors;
  }

  private void id(DeclaredType object) {
    DeclaredType parent = object.parent();
    // Under a type that is not known, any object may be the body of a component.
    boolean starts = parent == null || object.isComponentBody() || !parent.isComplete();
    components.put(object, starts ? object : components.getOrDefault(parent, object));
    String id = object.object().id();
    int offset = object.object().offset();
    if (id.isEmpty()) {
      return;
    }
    name(id, "an id", offset);
    allIds.add(id);
    if (!idsByComponent.computeIfAbsent(components.get(object), key -> new HashSet<>()).add(id)) {
      refuse(offset, "two objects with the id '" + id + "'", "rename one");
    }
  }

  private void members(DeclaredType object) {
    Set<String> operations = new HashSet<>();
    // A value in a declaration is a binding at the declaration's place.
    Set<Integer> valued = new HashSet<>();
    object.object().members(Member.Binding.class).forEach(value -> valued.add(value.offset()));
    object.object().members(Member.Objects.class).forEach(value -> valued.add(value.offset()));
    boolean hasDefault = false;
    for (Member member : object.object().members()) {
      if (member instanceof Member.Property property) {
        property(property, valued.contains(property.offset()));
        boolean isDefault = property.modifiers().contains("default");
        if (hasDefault && isDefault) {
          refuse(member.offset(), "a second default property", "remove one 'default'");
        }
        hasDefault |= isDefault;
      } else if (member instanceof Member.Signal || member instanceof Member.Method) {
        operation(object, member);
        String other = member instanceof Member.Signal ? "function " : "signal ";
        operations.add((member instanceof Member.Signal ? "signal " : "function ") + member.name());
        if (operations.contains(other + member.name())) {
          refuse(
              member.offset(),
              "a signal and a function named '" + member.name() + "'",
              "rename one");
        }
      } else if (member instanceof Member.Enumeration enumeration) {
        capital(enumeration.name(), "an enum", member.offset());
        enumeration.keys().forEach(key -> capital(key.name(), "an enum key", key.offset()));
      }
    }
  }

  private void property(Member.Property property, boolean initialised) {
    String name = property.name();
    name(name, "a property", property.offset());
    if (property.isAlias()) {
      String id = property.aliasTarget().get(0);
      if (!allIds.contains(id)) {
        refuse(
            property.offset(),
            "an alias of '" + id + "', which is no id in this file",
            "name an id");
      }
    } else if (initialised && property.modifiers().contains("required")) {
      refuse(
          property.offset(), "a required property with a value", "remove the value, or 'required'");
    } else if (!initialised
        && property.modifiers().contains("readonly")
        && !property.type().startsWith("list")) {
      refuseWithoutValue(property);
    }
  }

  /** A declaration is not loaded by the program, and its mock is made loadable. */
  private void refuseWithoutValue(Member.Property property) {
    if (file.isDeclaration()) {
      diagnostics.report(
          Code.READONLY_WITHOUT_VALUE,
          file.at(property.offset()),
          "Qt's tools refuse this file, since the read-only '" + property.name() + "' has no value",
          "give it one, such as 0, \"\" or null");
    } else {
      refuse(
          property.offset(),
          "a read-only property without a value",
          "give it one, or remove 'readonly'");
    }
  }

  private void operation(DeclaredType object, Member member) {
    String name = member.name();
    name(name, member instanceof Member.Signal ? "a signal" : "a function", member.offset());
    String changed = name.replaceFirst("Changed$", "");
    boolean taken = name.equals("destroyed") || name.equals("objectNameChanged");
    for (ObjectType type = object; type instanceof DeclaredType layer; type = layer.base()) {
      taken |=
          !changed.equals(name)
              && layer.declaration(changed) instanceof Member.Property property
              && !property.isAlias();
    }
    if (taken) {
      refuse(
          member.offset(),
          "'" + name + "', which is a signal that the object has already",
          "remove or rename it");
    }
  }

  private void name(String name, String what, int offset) {
    if (Character.isUpperCase(name.codePointAt(0))) {
      refuse(
          offset,
          what + " whose name starts with a capital, as '" + name + "' does",
          "start it with a small letter");
    } else if (Globals.isIllegalName(name)) {
      refuse(offset, what + " named '" + name + "', which JavaScript has", "rename it");
    }
  }

  private void capital(String name, String what, int offset) {
    if (Character.isLowerCase(name.codePointAt(0))) {
      refuse(
          offset,
          what + " whose name starts with a small letter, as '" + name + "' does",
          "start it with a capital");
    }
  }

  private void refuse(int offset, String what, String fix) {
    diagnostics.report(Code.REFUSED_DECLARATION, file.at(offset), "Qt does not load " + what, fix);
  }
}
