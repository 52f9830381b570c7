package org.qml2cpp.analysis.declared;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Spelling;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredProperty;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;

/** The properties of one object in a file with {@code @CppType}: its root, or its {@code Row}. */
final class InterfaceProperties {
  /** The keys of {@code @Cpp} that take a property's field and setter away. */
  private static final List<String> WITHOUT_STORAGE = List.of("computed", "constant", "viewOf");

  private final DeclaredType object;
  private final QmlFile file;
  private final Diagnostics diagnostics;
  private final FirstValues values;
  private final List<Attribute> attributes;

  InterfaceProperties(DeclaredType object, DeclaredMembers members, Diagnostics diagnostics) {
    this.object = object;
    this.file = object.unit();
    this.diagnostics = diagnostics;
    this.values = new FirstValues(file, diagnostics);
    this.attributes =
        members.members().properties().stream()
            .filter(found -> object.declaration(found.name().qml()) instanceof Member.Property)
            .toList();
  }

  List<DeclaredProperty> read() {
    List<DeclaredProperty> all = attributes.stream().map(this::property).toList();
    ComputedSources.refuseCycles(all, object, diagnostics);
    return all;
  }

  private DeclaredProperty property(Attribute found) {
    Member.Property declaration =
        (Member.Property) requireNonNull(object.declaration(found.name().qml()));
    Optional<Annotation> cpp = Annotation.cpp(declaration.annotations(), file, diagnostics);
    DataType written = MemberTypes.portable(found.type(), true);
    DeclaredProperty.Storage storage =
        cpp.flatMap(annotation -> withoutField(annotation, declaration))
            .orElseGet(() -> withField(declaration, written));
    DataType type =
        storage instanceof DeclaredProperty.ViewOf view
            ? ownedModel(view.model()).<DataType>map(DataType.View::new).orElse(written)
            : written;
    boolean settable = found.settable() && storage instanceof DeclaredProperty.Stored;
    return new DeclaredProperty(
        new Attribute(
            found.name(),
            type,
            settable && !DataType.isObjectList(type),
            settable,
            found.required(),
            false),
        storage,
        declaration.modifiers().contains("default"),
        declaration.modifiers().contains("virtual"));
  }

  private Optional<DeclaredProperty.Storage> withoutField(
      Annotation cpp, Member.Property declaration) {
    List<String> keys =
        WITHOUT_STORAGE.stream()
            .filter(key -> cpp.flag(key) || !cpp.string(key).isEmpty())
            .toList();
    if (keys.isEmpty()) {
      return Optional.empty();
    }
    String key = keys.get(0);
    if (object != file.root() || file.isValueDeclaration()) {
      cpp.reject(
          "cannot have '"
              + key
              + "' on "
              + (object == file.root() ? "a field of a value" : "a role"),
          "remove it, and set the field from C++");
    } else if (keys.size() > 1) {
      cpp.reject("can have only one of " + String.join(", ", keys), "");
    } else if (!declaration.modifiers().contains("readonly")) {
      cpp.reject(
          "can have '" + key + "' only on a read-only property", "write 'readonly property'");
    } else if (key.equals("viewOf")) {
      return Optional.of(view(cpp));
    } else if (key.equals("computed")) {
      return Optional.of(
          new DeclaredProperty.Computed(
              new ComputedSources(object, this::isOwned, diagnostics).of(declaration)));
    }
    return Optional.of(new DeclaredProperty.Fixed());
  }

  private DeclaredProperty.Storage view(Annotation cpp) {
    String model = cpp.string("viewOf");
    if (ownedModel(model).isEmpty()) {
      cpp.reject(
          "names '"
              + model
              + "', which is no model that "
              + object.name()
              + " owns"
              + Spelling.hint(model, attributes.stream().map(each -> each.name().qml()).toList()),
          "name a property such as: readonly property Jobs jobs: Jobs { }");
      return new DeclaredProperty.Fixed();
    }
    return new DeclaredProperty.ViewOf(model);
  }

  private Optional<DataType.Declared> ownedModel(String property) {
    return isOwned(property)
            && childIn(property).base() instanceof DeclaredType model
            && model.isProvided()
            && model.inherits(ModelDeclaration.LIST_MODEL)
        ? Optional.of(DataTypes.declaredBy(model.unit()))
        : Optional.empty();
  }

  /** Whether a property holds an object that the class makes, so that it is never another. */
  private boolean isOwned(String property) {
    return object == file.root()
        && !file.isValueDeclaration()
        && FirstValues.objectsIn(object.object(), property).size() == 1
        && attributes.stream()
            .filter(each -> each.name().qml().equals(property))
            .map(Attribute::type)
            .anyMatch(type -> DataType.isObject(type) && !(type instanceof DataType.Pointer))
        && !hasGetter(requireNonNull(object.declaration(property)), file);
  }

  /** Whether the user's class gives the value of a property, whatever the mock binds to it. */
  static boolean hasGetter(Member property, QmlFile file) {
    return Annotation.cpp(property.annotations(), file, new Diagnostics())
        .filter(cpp -> cpp.flag("computed") || cpp.flag("constant") || cpp.has("viewOf"))
        .isPresent();
  }

  private DeclaredType childIn(String property) {
    return file.typeOf(FirstValues.objectsIn(object.object(), property).get(0));
  }

  private DeclaredProperty.Storage withField(Member.Property declaration, DataType type) {
    String name = declaration.name();
    Position position = file.at(declaration.offset());
    if (!isOwned(name)) {
      return new DeclaredProperty.Stored(values.of(object.object(), name, type, position));
    }
    ObjectType made = childIn(name).base();
    if (made == null
        || !made.isProvided()
        || made.isProvidedSingleton()
        || !DataTypes.of(new QmlType.Instance(made), file).equals(type)) {
      diagnostics.report(
          Code.BAD_DECLARATION,
          position,
          "C++ can own only an object of the property's own type, and no singleton",
          "name that type on both sides, or leave the value out and set it from C++");
      return new DeclaredProperty.Owned(Map.of());
    }
    return new DeclaredProperty.Owned(values.ofChild(childIn(name), made));
  }
}
