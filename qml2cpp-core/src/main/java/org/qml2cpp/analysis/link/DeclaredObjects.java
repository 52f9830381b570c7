package org.qml2cpp.analysis.link;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.ModelDeclaration;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.Signature;

/**
 * Gives a wrapper's flow the objects of declared types, which it knows by their types. Their uses
 * are checked for the project as a whole. They matter here because a value that is handed to one is
 * not lost, and a view that shows one needs no model of the wrapper's.
 */
final class DeclaredObjects {
  private final Cells cells;
  private final Trace trace;
  private final Map<ObjectType, Composite> lists = new HashMap<>();

  DeclaredObjects(Cells cells, Trace trace) {
    this.cells = cells;
    this.trace = trace;
  }

  /** Adds what a variable of some type holds, and says whether that is a known class's objects. */
  boolean addObjectsOf(@Nullable QmlType type, Cell into) {
    QmlType element = type instanceof QmlType.Sequence list ? list.element() : type;
    if (!(element instanceof QmlType.Instance instance) || !instance.type().isProvided()) {
      return false;
    }
    into.add(
        type instanceof QmlType.Sequence
            ? lists.computeIfAbsent(instance.type(), this::listOf)
            : Value.Typed.objectOf(instance.type()));
    return true;
  }

  /** Whether a property's type says all about what C++ may put in it. */
  static boolean hasClass(PropertyReference property) {
    return property.type() instanceof QmlType.Instance instance && instance.type().isProvided();
  }

  private Composite listOf(ObjectType element) {
    Composite list = new Composite(cells, true);
    list.unkeyed.add(Value.Typed.objectOf(element));
    return list;
  }

  /** The same for a member of an object or a row; false if the member is no such object. */
  boolean addMember(Value.Tracked base, String name, boolean isResult, Cell into) {
    ObjectType holder = null;
    if (base instanceof Value.Typed typed && typed.isObject()) {
      holder = typed.type();
    } else if (base instanceof Value.Row row && row.model() instanceof Value.Typed model) {
      holder = ModelDeclaration.rowOf(model.type()).orElse(null);
      if (holder != null && name.equals(ViewNames.MODEL_DATA)) {
        List<Property> roles = holder.ownProperties();
        if (roles.size() == 1) {
          return addObjectsOf(roles.get(0).type(), into);
        }
        into.add(row);
        return true;
      }
    }
    Property property = holder == null || isResult ? null : holder.property(name);
    Signature method = holder != null && isResult ? holder.method(name) : null;
    return addObjectsOf(
        method != null ? method.result() : property != null ? property.type() : null, into);
  }

  /** What the name of a known class gives a script. */
  Cell named(ObjectType type) {
    return cells.cell(new Value.Typed(type, type.isProvidedSingleton()));
  }

  /** What a script's {@code .import} of a module gives: the classes that the module has. */
  Cell module(String uri, QmlFile importer) {
    Composite types = new Composite(cells, false);
    importer.classesIn(uri).forEach((name, type) -> types.field(name).include(named(type)));
    return cells.cell(types);
  }

  Cell contextObject(String name, Scene scene) {
    trace.typedNames.computeIfAbsent(scene, key -> new TreeSet<>()).add(name);
    return cells.cell(Value.Typed.objectOf(requireNonNull(scene.contextNames.typed().get(name))));
  }

  /** The value after {@code as}, if one follows the name at an offset. */
  Cell cast(Cell value, int offset, Frame frame) {
    Document document = frame.file.document();
    String name = frame.source == document.source() ? document.casts().get(offset) : null;
    ObjectType type = name == null ? null : frame.file.scope.objectType(name);
    if (type == null || type.providedBase() == null) {
      return value;
    }
    Cell narrowed = cells.cell();
    addObjectsOf(new QmlType.Instance(type), narrowed);
    value.on(Value.Instance.class, narrowed::add);
    return narrowed;
  }

  /** The C++ object behind one of the scene's, if a name on that is not the QML's own. */
  static Value.@Nullable Typed behind(SceneObject object, String member) {
    ObjectType provided = object.type.providedBase();
    if (provided == null) {
      return null;
    }
    String name = member.split("\\.", -1)[0];
    if (name.isEmpty() || Character.isUpperCase(name.charAt(0))) {
      return null; // the last is an attached property
    }
    for (ObjectType layer = object.type;
        layer != provided && layer instanceof DeclaredType own;
        layer = own.base()) {
      if (own.declaration(name) != null
          || own.declaration(name.replaceFirst("Changed$", "")) instanceof Member.Property) {
        return null;
      }
    }
    return Value.Typed.objectOf(provided);
  }
}
