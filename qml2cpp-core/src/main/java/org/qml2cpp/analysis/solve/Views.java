package org.qml2cpp.analysis.solve;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.Property;

/** Gives the rows of each view's model to its delegates. */
final class Views {
  /** The views that give no names to a delegate with a required property. */
  private static final List<String> WITHHOLDING =
      List.of(
          "QQuickItemView",
          "QQuickRepeater",
          "QQuickPathView",
          "QQuickComboBox",
          "QQmlDelegateModel",
          "QQmlInstantiator");

  private final Cells cells;
  private final Slots slots;
  private final Members members;
  private final Contexts contexts;
  private final Rows rows;
  private final Sites sites;
  private final Symbols symbols;
  private final ViewShapes shapes;
  private final Set<Solution.NotAModel> notModels = new LinkedHashSet<>();

  /** One view, with the rows of its model. */
  private record View(DeclaredType object, Cell rows) {}

  Views(
      Cells cells,
      Slots slots,
      Members members,
      Contexts contexts,
      Rows rows,
      Sites sites,
      Symbols symbols) {
    this.cells = cells;
    this.slots = slots;
    this.members = members;
    this.contexts = contexts;
    this.rows = rows;
    this.sites = sites;
    this.symbols = symbols;
    this.shapes = new ViewShapes(contexts);
  }

  List<Solution.NotAModel> notModels() {
    return List.copyOf(notModels);
  }

  void add(DeclaredType object) {
    for (ViewShapes.Shape shape : shapes.of(object)) {
      if (object.isComplete()
          || object.parent() == null
          || !object.object().id().isEmpty()
          || Slots.binds(object, shape.model())
          || Slots.binds(object, shape.delegate())) {
        add(object, shape);
      }
    }
  }

  private void add(DeclaredType object, ViewShapes.Shape shape) {
    Cell models = slots.read(object, shape.model());
    View view = new View(object, rows.of(models));
    delegatesOf(object, shape).on(delegate -> addDelegate(delegate, view));
    if (object.object().script(shape.model()) != null) {
      models.on(Value.Of.class, model -> noteIfNoModel(model, object, shape.model()));
    }
    for (Member.Binding binding : object.object().members(Member.Binding.class)) {
      if (binding.name().equals("section.property")
          || (binding.name().endsWith("Role") && !binding.name().contains("."))) {
        addRoleInString(object, binding.script(), view);
      }
    }
  }

  /** Those that a user of the component gives are paired there, with that user's model. */
  private Cell delegatesOf(DeclaredType object, ViewShapes.Shape shape) {
    if (shapes.forwarded(object, shape).isPresent()) {
      DeclaredType root = requireNonNull(contexts.of(object).root);
      return ViewShapes.boundFromRoot(object, shape.delegate(), root).isPresent()
          ? cells.nothing
          : slots.written(object, shape.delegate());
    }
    return object.parent() == null
        ? slots.written(object, shape.delegate())
        : slots.writtenHereOrByUsers(object, shape.delegate());
  }

  private void noteIfNoModel(Value.Of model, DeclaredType view, String property) {
    if (model.isOfCpp() && model.object().row().isEmpty()) {
      view.object().members().stream()
          .filter(member -> member.name().equals(property))
          .findFirst()
          .ifPresent(
              member ->
                  notModels.add(
                      new Solution.NotAModel(
                          view.unit().at(member.offset()),
                          model.object().cppClass().orElseThrow())));
    }
  }

  /** A section may go by a member of a role, as in "entry.status". */
  private void addRoleInString(DeclaredType object, Script script, View view) {
    if (script instanceof Script.Literal literal
        && literal.isString()
        && !literal.text().isEmpty()) {
      String role = literal.text().split("\\.", -1)[0];
      if (!role.isEmpty()) {
        sites.add(
            Site.of(
                object.unit().at(literal.offset()),
                role,
                ResolvedUse.Action.READ,
                view.rows(),
                List::of));
      }
    } else if (script instanceof Script.Conditional choice) {
      addRoleInString(object, choice.then(), view);
      addRoleInString(object, choice.otherwise(), view);
    }
  }

  private void addDelegate(Value delegate, View view) {
    DeclaredType chooser = delegate instanceof Value.Of object ? object.declaration() : null;
    if (delegate instanceof Value.Component component) {
      addComponent(component, view);
    } else if (chooser != null && chooser.inherits("QQmlDelegateChooser")) {
      for (DeclaredType layer : DeclaredMembers.layersOf(chooser)) {
        Optional.ofNullable(layer.object().script("role"))
            .ifPresent(role -> addRoleInString(layer, role, view));
        for (QmlObject choice : layer.object().children()) {
          slots
              .read(layer.unit().typeOf(choice), "delegate")
              .on(Value.Component.class, component -> addComponent(component, view));
        }
      }
    }
  }

  private void addComponent(Value.Component delegate, View view) {
    DeclaredType root = delegate.root();
    DeclaredType object = view.object();
    Map<String, Location> required = DeclaredMembers.unsetRequired(DeclaredMembers.layersOf(root));
    Optional<ResolvedUse.Withheld> withheld = Optional.empty();
    // A table leaves its names in the context, and of a view that is not known that is not known.
    if (!required.isEmpty() && WITHHOLDING.stream().anyMatch(object::inherits)) {
      withheld = Optional.of(ResolvedUse.Withheld.REQUIRED_PROPERTY);
    } else if (root.unit().document().pragmas().contains("ComponentBehavior: Bound")) {
      withheld = Optional.of(ResolvedUse.Withheld.BOUND_COMPONENT);
    }
    boolean isOwnView =
        object.inherits("QQuickItemView")
            || object.inherits("QQuickPathView")
            || object.inherits("QQuickTableView");
    Context.Placement placement =
        new Context.Delegate(
            view.rows(),
            isOwnView ? members.objectOf(object) : cells.unknown,
            notRolesOf(object),
            withheld,
            delegate.creation());
    contexts.place(root, placement);
    required.forEach((name, place) -> require(root, name, place.position(), view));
    if (root.inherits("QQuickTreeViewDelegate") || root.inherits("QQuickTableViewDelegate")) {
      slots.write(root, "model", view.rows());
    }
    for (String property : List.of("currentItem", "object")) {
      slots.write(object, property, members.objectOf(root));
    }
    for (DeclaredType layer : DeclaredMembers.layersOf(root)) {
      for (Member.Objects editors : layer.object().members(Member.Objects.class)) {
        if (ViewNames.isEditDelegate(editors.name())) {
          editors.objects().stream()
              .map(layer.unit()::typeOf)
              .filter(DeclaredType::isComponentBody)
              .forEach(
                  editor ->
                      contexts.place(
                          editor,
                          new Context.Delegate(
                              view.rows(),
                              cells.unknown,
                              Set.of(),
                              Optional.empty(),
                              contexts.of(layer))));
        }
      }
    }
  }

  private static Set<String> notRolesOf(DeclaredType view) {
    return DeclaredMembers.layersOf(view).stream()
        .flatMap(
            layer ->
                Annotation.read(layer.object().annotations(), layer.unit(), new Diagnostics())
                    .stream())
        .filter(annotation -> annotation.kind == Annotation.Kind.ROLE && annotation.flag("ignore"))
        .map(Annotation::name)
        .collect(Collectors.toSet());
  }

  private void require(DeclaredType delegate, String name, Position position, View view) {
    Cell role = name.equals("model") ? view.rows() : members.read(view.rows(), name);
    members.write(
        members.objectOf(delegate), new Composite.Key(name, position, () -> Operand.ANY), role);
    DeclaredType object = view.object();
    boolean hasCells = !object.inherits("QQuickItemView") && !object.inherits("QQuickRepeater");
    if (!ViewNames.isNeverRole(name) && !(hasCells && ViewNames.CELL_STATE.contains(name))) {
      Property property = delegate.property(name);
      Operand wanted =
          Operand.named(name, property == null ? TypeRef.ANY : symbols.typeOf(property.type()));
      sites.add(
          Site.of(position, name, ResolvedUse.Action.REQUIRE, view.rows(), () -> List.of(wanted)));
    }
  }

  /** What {@code itemAt} and its like give. */
  Cell itemsOf(DeclaredType view) {
    return slots.read(view, "object");
  }
}
