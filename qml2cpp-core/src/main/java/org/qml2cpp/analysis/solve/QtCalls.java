package org.qml2cpp.analysis.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.symbols.BuiltIns;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/** What the functions of {@code Qt} and the methods of Qt's types and of models do with values. */
final class QtCalls {
  private static final Set<String> PUSHING =
      Set.of("push", "replace", "pushItem", "pushItems", "replaceCurrentItem");

  private static final Set<String> ADDING = Set.of("addItem", "insertItem");

  private final Cells cells;
  private final Slots slots;
  private final Rows rows;
  private final Views views;
  private final Pages pages;
  private final Sites sites;
  private final List<Solution.Unread> unread = new ArrayList<>();

  QtCalls(Cells cells, Slots slots, Rows rows, Views views, Pages pages, Sites sites) {
    this.cells = cells;
    this.slots = slots;
    this.rows = rows;
    this.views = views;
    this.pages = pages;
    this.sites = sites;
  }

  List<Solution.Unread> unread() {
    return unread;
  }

  /** False if the function is none that this class knows. */
  boolean callGlobal(String path, Invocation call) {
    switch (path) {
      case "Qt.binding" ->
          call.argument(0).on(Closure.class, function -> call.result().include(function.result));
      case "Qt.resolvedUrl", "Qt.url" -> call.result().include(call.argument(0));
      case "Qt.createComponent" ->
          call.result()
              .include(
                  pages.componentsOf(
                      fromModule(call).orElse(call.argument(0)), call.scope().context()));
      case "Qt.createQmlObject" -> unread.add(new Solution.Unread(call.position(), false));
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The file of {@code createComponent("App", "Page")}, if it is in a module of the project's. */
  private Optional<Cell> fromModule(Invocation call) {
    QmlFile caller = call.scope().frame().importers.get(0);
    return call.text(0)
        .flatMap(uri -> call.text(1).flatMap(name -> caller.componentIn(uri.text(), name.text())))
        .map(file -> cells.of(new Value.Url(List.of(file))));
  }

  void callOnComponent(Value.Component component, String method, Invocation call) {
    if (method.equals("createObject")) {
      call.result().include(pages.create(component));
      pages.give(call.result(), call.argument(1));
    } else if (method.equals("incubateObject")) {
      Cell objects = pages.create(component);
      pages.give(objects, call.argument(1));
      Composite incubator = cells.composite(false);
      incubator.put(new Composite.Key("object", call.position(), () -> Operand.ANY), objects);
      call.result().add(incubator);
    }
  }

  /** False if the method is none that this class knows. */
  boolean callOnObject(Value.Of receiver, MemberSymbol.Method method, Invocation call) {
    DeclaredType object = receiver.declaration();
    String name = method.name();
    if (BuiltIns.changesRows(method) && method.owner().refusesEdits()) {
      return true; // the call is the error, and not each role in it
    } else if (BuiltIns.isOfModel(method) || Rows.isListModel(receiver)) {
      return callOnModel(receiver, name, call);
    } else if (object == null || method.owner().origin != TypeSymbol.Origin.QT) {
      return false;
    } else if (name.equals("setSource") && Pages.isLoader(object)) {
      Cell items = pages.load(call.argument(0), object);
      slots.write(object, "item", items);
      pages.give(items, call.argument(1));
    } else if (PUSHING.contains(name) && Pages.isStack(object)) {
      push(call, sources -> pages.load(sources, object));
    } else if (ADDING.contains(name) && object.inherits("QQuickContainer")) {
      slots.write(object, "object", call.argument(name.equals("addItem") ? 0 : 1));
      // Its children are items of it too, and a Repeater among them makes more.
      slots.write(object, "object", cells.unknown);
    } else if (name.startsWith("itemAt") || name.equals("objectAt")) {
      call.result().include(views.itemsOf(object));
    } else {
      return false;
    }
    return true;
  }

  private boolean callOnModel(Value.Of model, String name, Invocation call) {
    Cell each = rows.of(model);
    DeclaredType own = Rows.isListModel(model) ? model.declaration() : null;
    switch (name) {
      case "get" -> call.result().include(each);
      case "append", "insert", "set" -> {
        Cell maps = withElements(call.argument(name.equals("append") ? 0 : 1));
        pages.give(each, maps);
        if (own != null) {
          maps.on(map -> rows.rolesOf(own).unkeyed.include(unseenRolesOf(map)));
        }
      }
      case "setProperty" ->
          call.text(1)
              .filter(role -> !role.text().isEmpty() && call.arguments().size() > 2)
              .ifPresent(
                  role -> {
                    Frame frame = call.scope().frame();
                    Composite.Key key =
                        new Composite.Key(
                            role.text(),
                            frame.at(role.offset()),
                            () -> sites.operand(frame, call.call().arguments().get(2)));
                    pages.give(each, key, call.argument(2));
                  });
      default -> {
        return false;
      }
    }
    return true;
  }

  /** What a ListModel may get from a value under names that no script spells. */
  private Cell unseenRolesOf(Value map) {
    if (map instanceof Composite composite) {
      return composite.isArray ? cells.nothing : composite.unkeyed;
    }
    return map instanceof Value.Unknown ? cells.of(map) : cells.unknown;
  }

  private Cell withElements(Cell values) {
    Cell all = cells.empty();
    all.include(values);
    values.on(
        Composite.class,
        list -> {
          if (list.isArray) {
            all.include(list.elements);
          }
        });
    return all;
  }

  /** Whether a call may be one that puts a page on a stack. */
  static boolean mayPush(Invocation call) {
    return PUSHING.contains(call.name()) && !call.arguments().isEmpty();
  }

  /** Follows a call of {@code push} on something that is not known. */
  void pushUnseen(Invocation call, Gap stack) {
    push(call, sources -> pages.loadUnseen(sources, call.scope().context(), stack));
  }

  /** Each page may be followed by its properties, in the arguments or in an array. */
  private void push(Invocation call, UnaryOperator<Cell> load) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Cell argument = withElements(call.argument(i));
      Cell made = load.apply(i == 0 ? argument : onlyPages(argument));
      pages.give(made, call.argument(i + 1));
      call.argument(i)
          .on(
              Composite.class,
              list -> {
                if (list.isArray) {
                  pages.give(made, list.elements);
                }
              });
      call.result().include(made);
    }
  }

  /** A later argument that is not known is more likely an operation than a URL. */
  private Cell onlyPages(Cell values) {
    Cell found = cells.empty();
    values.on(Value.Url.class, found::add);
    values.on(Value.Component.class, found::add);
    return found;
  }
}
