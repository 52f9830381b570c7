package org.qml2cpp.analysis.declared;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.Constant;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;

/** Reads the values that a declaration gives to properties, as far as C++ can start with them. */
final class FirstValues {
  private final QmlFile file;
  private final Diagnostics diagnostics;

  FirstValues(QmlFile file, Diagnostics diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
  }

  /** The objects that are bound to a property. */
  static List<QmlObject> objectsIn(QmlObject holder, String property) {
    return holder.members(Member.Objects.class).stream()
        .filter(value -> value.name().equals(property))
        .flatMap(value -> value.objects().stream())
        .toList();
  }

  /** The value that an object gives to one of its properties. */
  Optional<Constant> of(QmlObject holder, String name, DataType type, Position position) {
    List<QmlObject> objects = objectsIn(holder, name);
    if (objects.isEmpty()) {
      return Optional.ofNullable(holder.script(name))
          .flatMap(script -> ofScript(script, type, name, position));
    }
    if (!(DataType.elementOf(type) instanceof DataType.Value element)) {
      noteMockOnly(
          position, "the object in '" + name + "'", "set the property in your constructor");
      return Optional.empty();
    }
    List<Constant> values = new ArrayList<>();
    for (QmlObject object : objects) {
      DeclaredType struct = file.scope.valueType(object.typeName());
      if (struct == null
          || !DataTypes.declaredBy(struct.unit()).equals(element.struct())
          || (element.equals(type) && objects.size() > 1)) {
        refuseType(name, position);
        return Optional.empty();
      }
      values.add(fieldsOf(object, struct, element));
    }
    return Optional.of(element.equals(type) ? values.get(0) : new Constant.Elements(values));
  }

  private Constant fieldsOf(QmlObject object, DeclaredType struct, DataType.Value type) {
    List<Attribute> known = MemberTypes.of(struct, new Diagnostics()).members().properties();
    List<Constant.Field> fields = new ArrayList<>();
    for (Member member : valuesIn(object)) {
      Position place = file.at(member.offset());
      Optional<Attribute> field =
          known.stream().filter(each -> each.name().qml().equals(member.name())).findFirst();
      if (field.isEmpty() || !field.get().settable()) {
        refuseName(struct, member, field.isPresent());
      } else {
        DataType wanted = MemberTypes.portable(field.get().type(), false);
        of(object, member.name(), wanted, place)
            .ifPresent(value -> fields.add(new Constant.Field(field.get().name(), wanted, value)));
      }
    }
    return new Constant.Fields(type, fields);
  }

  /** The literals that the declaration gives to the properties of an object that the class owns. */
  Map<String, Constant> ofChild(DeclaredType child, ObjectType type) {
    Map<String, Constant> values = new LinkedHashMap<>();
    for (Member member : valuesIn(child.object())) {
      if (type.property(member.name()) != null) {
        addValue(child.object(), member, type, values);
      } else if (member instanceof Member.Binding && type.isComplete()) {
        refuseName(type, member, false);
      }
    }
    return values;
  }

  /**
   * Those that the root gives to the properties of its base class. With another root than that
   * class, the rest is the mock's.
   */
  Map<String, Constant> ofInherited(ObjectType base) {
    boolean isPlain = !hasChosenBase(file.root());
    Map<String, Constant> values = new LinkedHashMap<>();
    for (Member member : valuesIn(file.root().object())) {
      if (file.root().declaration(member.name()) != null || member.name().contains(".")) {
        continue;
      }
      if (base.property(member.name()) != null) {
        addValue(file.root().object(), member, base, values);
      } else if (isPlain && base.isComplete()) {
        refuseName(base, member, false);
      }
    }
    return values;
  }

  /** Whether the mock of a type has another root than its class, and so further properties. */
  private static boolean hasChosenBase(ObjectType type) {
    return type instanceof DeclaredType root
        && (!root.unit().declarationKey("base").isEmpty()
            || (root.base() != null && hasChosenBase(requireNonNull(root.base()))));
  }

  private void addValue(
      QmlObject holder, Member member, ObjectType type, Map<String, Constant> values) {
    String name = member.name();
    if (MemberTypes.isOnlyOfMock(type, name)) {
      return;
    }
    Property target = requireNonNull(type.property(name));
    if (target.assignable()) {
      of(holder, name, MemberTypes.ofProperty(type, target), file.at(member.offset()))
          .ifPresent(value -> values.put(name, value));
    } else {
      refuseName(type, member, true);
    }
  }

  private static List<Member> valuesIn(QmlObject object) {
    return object.members().stream()
        .filter(member -> member instanceof Member.Binding || member instanceof Member.Objects)
        .filter(member -> !Set.of("", "id", Member.Objects.ON).contains(member.name()))
        .filter(member -> !ScriptScanner.isHandler(member.name()))
        .toList();
  }

  private Optional<Constant> ofScript(
      Script script, DataType type, String name, Position position) {
    Optional<Constant> value = Constants.of(script, file);
    if (value.isPresent() && Constants.fits(value.get(), type)) {
      checkText(value.get(), position);
      return value;
    }
    if (value.isPresent() && !Constants.mayConvert(value.get(), type)) {
      refuseType(name, position);
    } else if (followsOthers(script)) {
      noteMockOnly(
          position,
          "the binding of '" + name + "'",
          "make it a read-only property with @Cpp { computed: true }, or call its setter from C++");
    } else {
      noteMockOnly(
          position,
          "the value of '" + name + "'",
          "write a literal, or set the property in your constructor");
    }
    return Optional.empty();
  }

  void checkText(Constant value, Position position) {
    new Location(file, position.offset()).text(value.toString(), diagnostics);
  }

  /** Whether a binding names other members or objects, and so may change in the mock. */
  private static boolean followsOthers(Script script) {
    return ScriptScanner.namesIn(script).stream().anyMatch(name -> !Globals.isGlobal(name));
  }

  private void refuseName(ObjectType type, Member member, boolean exists) {
    diagnostics.report(
        exists ? Code.READ_ONLY : Code.UNKNOWN_MEMBER,
        file.at(member.offset()),
        type.label() + " has no property '" + member.name() + "' that QML can set",
        "");
  }

  private void refuseType(String name, Position position) {
    diagnostics.report(
        Code.WRONG_TYPE, position, "the value of '" + name + "' does not have its type", "");
  }

  private void noteMockOnly(Position position, String what, String fix) {
    diagnostics.report(
        Code.MOCK_ONLY,
        position,
        what + " is only the mock's, and C++ starts without it",
        fix + "; or end this line with // qml2cpp disable " + Code.MOCK_ONLY.tag());
  }
}
