package org.qml2cpp.analysis.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.Summaries;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;

/** Checks how one file names and creates the types of the project's module. */
public final class TypeNameCheck {
  private final QmlFile file;
  private final Map<String, DeclaredClass> own;
  private final Function<ObjectType, DeclaredClass> classes;
  private final Findings findings;

  /** Takes the module's declared types by name, and the way to any module's. */
  public TypeNameCheck(
      QmlFile file,
      Map<String, DeclaredClass> own,
      Function<ObjectType, DeclaredClass> classes,
      Findings findings) {
    this.file = file;
    this.own = own;
    this.classes = classes;
    this.findings = findings;
  }

  /**
   * Returns the names, as they are written, that the file uses for types, singletons and scripts.
   */
  public Set<String> run(Summaries summaries) {
    Map<String, List<Position>> names = new TreeMap<>();
    Set<String> qualifiers =
        file.document().imports().stream()
            .map(Document.Import::qualifier)
            .collect(Collectors.toSet());
    for (DeclaredType object : file.objects()) {
      Position position = file.at(object.object().offset());
      for (String name : object.object().typeNames()) {
        String element = name.replaceFirst("^list<(.*)>$", "$1");
        if (element.matches("[A-Z].*") && file.scope.type(element) != BasicType.INT) {
          names.computeIfAbsent(element, key -> new ArrayList<>()).add(position);
        }
      }
      for (Reference reference : summaries.of(object)) {
        String name =
            qualifiers.contains(reference.name()) ? qualified(reference) : reference.name();
        if (name.matches("[A-Z].*") && !Globals.isBuiltInClass(name)) {
          names
              .computeIfAbsent(name, key -> new ArrayList<>())
              .add(file.at(reference.head().offset()));
        }
      }
      ObjectType provided = object.providedBase();
      if (provided != null) {
        object(object, classes.apply(provided), position);
      }
    }
    names.forEach(this::name);
    return names.keySet();
  }

  /** A name after a qualifier; nothing if that stands for a script. */
  private String qualified(Reference reference) {
    boolean isScript =
        file.document().imports().stream()
            .anyMatch(
                found ->
                    found.qualifier().equals(reference.name())
                        && found.target().matches(".*\\.m?js"));
    return isScript || !reference.member(0).matches("[A-Z].*")
        ? ""
        : reference.name() + "." + reference.member(0);
  }

  private void name(String name, List<Position> places) {
    if (!file.knowsAllImports()
        || file.scope.isTypeName(name)
        || file.moduleScript(name).isPresent()) {
      return;
    }
    String last = name.substring(name.lastIndexOf('.') + 1);
    Optional<String> meant =
        own.keySet().stream().filter(type -> SlipCheck.isSlip(type, last)).findFirst();
    if (own.containsKey(last) || meant.isPresent()) {
      String message =
          meant
              .map(type -> "there is no type '" + last + "'; did you mean '" + type + "'?")
              .orElse("'" + name + "' is not imported here");
      places.forEach(
          place ->
              findings.error(
                  Code.UNKNOWN_NAME,
                  place,
                  message,
                  meant.isPresent() ? "correct the name" : "import its module"));
    } else if (file.isInOwnModule()) {
      findings.unchecked(
          places,
          "'" + name + "' is no type that qml2cpp knows, so its uses are not checked",
          "correct the name; or, if your C++ registers it, end this line with // qml2cpp disable "
              + Code.UNCHECKED_USE.tag());
    }
  }

  private void object(DeclaredType object, DeclaredClass type, Position position) {
    String name = type.type().name();
    if (type.creation() != DeclaredClass.Creation.BY_QML) {
      findings.error(
          Code.NOT_CREATABLE,
          position,
          "QML cannot create "
              + name
              + ", since "
              + (type.creation() == DeclaredClass.Creation.SINGLETON
                  ? "it is a singleton"
                  : "its @CppType says so"),
          "use the object that C++ gives");
    }
    for (Member member : object.object().members()) {
      if (member instanceof Member.Objects
          && member.name().isEmpty()
          && requireNonNull(object.base()).defaultProperty().isEmpty()) {
        findings.error(
            Code.UNKNOWN_MEMBER,
            file.at(member.offset()),
            name + " has no default property to take this object",
            "bind it to a property, or declare a default one");
      } else if (member instanceof Member.Property && type.property(member.name()).isPresent()) {
        findings.error(
            Code.DUPLICATE_NAME,
            file.at(member.offset()),
            name + " has a property '" + member.name() + "' already",
            "bind that one, or rename this");
      }
    }
    if (object.parent() != null) {
      required(object, type, position);
    }
  }

  /** Something else may give the required properties of a component's root. */
  private void required(DeclaredType object, DeclaredClass type, Position position) {
    Set<String> bound = new HashSet<>();
    DeclaredMembers.layersOf(object)
        .forEach(layer -> layer.object().members().forEach(member -> bound.add(member.name())));
    for (Attribute property :
        object.isComponentBody() ? List.<Attribute>of() : type.members().properties()) {
      if (property.required() && !bound.contains(property.name().qml())) {
        findings.error(
            Code.NOT_CREATABLE,
            position,
            type.type().name()
                + " needs a value for its required property '"
                + property.name().qml()
                + "'",
            "bind it");
      }
    }
  }
}
