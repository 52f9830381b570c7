package org.qml2cpp.analysis.scene;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.Signature;

/** The declared types of the names and chains in the same script as one use. */
public final class NameTypes {
  private static final Set<String> STRING_FUNCTIONS =
      Set.of("qsTr", "qsTrId", "qsTranslate", "String");

  private final Scene scene;
  private final Use beside;

  NameTypes(Scene scene, Use beside) {
    this.scene = scene;
    this.beside = beside;
  }

  @Nullable DataType of(Script script) {
    Script.Name head = AccessPath.head(script);
    return head == null ? null : ofChain(head, script);
  }

  private DataType ofChain(Script.Name head, Script script) {
    Use use = NameResolver.resolve(script, beside);
    if (use == null) {
      return membersOf(
          beside.unit(),
          typeOfLocal(requireNonNull(beside.reference().locals().get(head))),
          AccessPath.of(script));
    }
    PropertyReference slot = use.slot();
    Signature signal =
        Handlers.functionOf(beside.reference().owner()) == null
            ? Handlers.signalOf(beside, scene)
            : null;
    for (Signature.Parameter parameter :
        signal == null ? List.<Signature.Parameter>of() : signal.parameters()) {
      if (parameter.name().equals(head.text())) {
        return membersOf(beside.unit(), parameter.type(), AccessPath.of(script));
      }
    }
    if (slot != null) {
      return membersOf(beside.unit(), slot.type(), use.steps());
    }
    ObjectType provided = providedBy(use.name(), beside.unit(), scene);
    if (provided != null) {
      return membersOf(beside.unit(), new QmlType.Instance(provided), use.steps());
    }
    if (STRING_FUNCTIONS.contains(use.name())
        && use.arguments(0) != null
        && (use.steps().size() == 1 || use.member(use.steps().size() - 2).equals("arg"))) {
      return DataTypes.STRING;
    }
    boolean index =
        use.steps().isEmpty()
            ? use.name().equals("index")
            : use.name().equals("model") && use.member(0).equals("index");
    return index ? DataTypes.INT : DataType.VAR;
  }

  private @Nullable QmlType typeOfLocal(Script.Variable variable) {
    if (!variable.type().isEmpty()) {
      return beside.unit().scope.type(variable.type());
    }
    Script.Function handler = Handlers.functionOf(beside.reference().owner());
    Signature signal = Handlers.signalOf(beside, scene);
    for (int i = 0;
        handler != null
            && signal != null
            && i < Math.min(handler.parameters().size(), signal.parameters().size());
        i++) {
      if (handler.parameters().get(i).offset() == variable.offset()) {
        return signal.parameters().get(i).type();
      }
    }
    return null;
  }

  /** The class of C++'s whose object a free name is: a singleton, or a context name with a type. */
  public static @Nullable ObjectType providedBy(String name, QmlFile file, Scene scene) {
    return Character.isUpperCase(name.charAt(0))
            && file.scope.objectType(name) != null
            && requireNonNull(file.scope.objectType(name)).isProvidedSingleton()
        ? file.scope.objectType(name)
        : scene.contextNames.typed().get(name);
  }

  /** The type that some steps lead to from a value of a type. */
  public static DataType membersOf(QmlFile file, @Nullable QmlType start, List<Script.Step> steps) {
    QmlType type = start;
    for (int i = 0; i < steps.size() && type != null; i++) {
      ObjectType members = file.scope.membersOf(type);
      String name = AccessPath.member(steps, i);
      Property property = members == null ? null : members.property(name);
      Signature method =
          members != null && members.isProvided() && AccessPath.arguments(steps, i + 1) != null
              ? members.method(name)
              : null;
      type = method != null ? method.result() : property == null ? null : property.type();
      i += method != null ? 1 : 0;
    }
    return DataTypes.ofValue(type);
  }
}
