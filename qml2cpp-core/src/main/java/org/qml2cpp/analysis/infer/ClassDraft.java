package org.qml2cpp.analysis.infer;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Role;

/** A model or backend class while its uses are gathered, from one file or from several. */
public final class ClassDraft {
  /** What a generated model has already: ListModel's members and QAbstractItemModel's. */
  private static final Set<String> OF_ANY_MODEL =
      Globals.words(
          """
      count countChanged get append insert set setProperty remove move clear index parent sibling
      hasIndex rowCount columnCount hasChildren data setData headerData flags match fetchMore
      canFetchMore sort submit revert dataChanged headerDataChanged layoutChanged modelReset
      layoutAboutToBeChanged modelAboutToBeReset rowsInserted rowsAboutToBeInserted rowsRemoved
      rowsAboutToBeRemoved rowsMoved rowsAboutToBeMoved""");

  final String subject;
  final Position position;
  final RoleUses roles = new RoleUses();
  final MemberUses members = new MemberUses();

  boolean isModel;

  private final Map<String, Annotation> options = new HashMap<>();
  private boolean shownAsTree;

  ClassDraft(String subject, Position position) {
    this.subject = subject;
    this.position = position;
  }

  void noteTreeView() {
    shownAsTree = true;
  }

  /** Takes the options of a {@code @CppModel}; all that name the class must agree. */
  void configure(Annotation model) {
    for (String key : List.of("kind", "columns", "key")) {
      Annotation earlier = model.has(key) ? options.putIfAbsent(key, model) : null;
      if (earlier != null
          && !(earlier.string(key).equals(model.string(key))
              && earlier.strings(key).equals(model.strings(key)))) {
        model.reject("gives another '" + key + "' than an earlier one for the same model", "");
      }
    }
  }

  /** Makes the class. Problems with its annotations go to the files that hold them. */
  public ProvidedClass settle(ProvidedClass.Id id, boolean infer, Diagnostics diagnostics) {
    if (isModel) {
      members.forget(OF_ANY_MODEL);
    }
    return new ProvidedClass(
        id,
        id.owner().isEmpty() ? id.name() : subject,
        position,
        isModel ? items(infer, diagnostics) : null,
        members.settle(infer));
  }

  private ItemModel items(boolean infer, Diagnostics diagnostics) {
    ItemModel.Kind kind =
        switch (options.containsKey("kind")
            ? options.get("kind").string("kind")
            : shownAsTree ? "tree" : "list") {
          case "table" -> ItemModel.Kind.TABLE;
          case "tree" -> ItemModel.Kind.TREE;
          default -> ItemModel.Kind.LIST;
        };
    List<String> columns =
        options.containsKey("columns") ? options.get("columns").strings("columns") : List.of();
    columns.forEach(roles::role); // a table's delegates need not name them

    List<Role> settled =
        roles.settle(kind == ItemModel.Kind.LIST ? Set.of() : Views.COLUMN_ROLES, infer);
    if (settled.isEmpty() && kind != ItemModel.Kind.LIST) {
      settled.add(
          new Role(Name.of("display"), roles.role("display").evidence.type(infer), List.of()));
    } else if (settled.isEmpty() && (roles.modelData != null || roles.showsModelData)) {
      settled.add(
          new Role(Name.of(Views.MODEL_DATA), roles.modelDataEvidence.type(infer), List.of()));
    } else if (settled.size() > 1 && roles.modelData != null) {
      diagnostics.report(
          Code.NOT_INJECTED,
          roles.modelData.position(),
          "'modelData' is undefined before Qt 6.6 on a model with several roles",
          "use the role's name");
    }
    List<String> names = settled.stream().map(role -> role.name().qml()).toList();
    String key = options.containsKey("key") ? options.get("key").string("key") : "";
    requireRoles("columns", columns, names, diagnostics);
    requireRoles("key", key.isEmpty() ? List.of() : List.of(key), names, diagnostics);
    return new ItemModel(
        kind,
        settled,
        !columns.isEmpty() ? columns : kind == ItemModel.Kind.TABLE ? names : firstText(settled),
        key);
  }

  private void requireRoles(
      String option, List<String> wanted, List<String> names, Diagnostics diagnostics) {
    for (String name : wanted) {
      if (!names.contains(name)) {
        Annotation annotation = requireNonNull(options.get(option));
        diagnostics.report(
            Code.BAD_ANNOTATION,
            annotation.unit.at(annotation.syntax.offset()),
            "@CppModel has '" + name + "' in '" + option + "', which is no role of the model",
            "add it with @CppRole");
      }
    }
  }

  /** What a widget view shows of a list or tree that names no columns. */
  private static List<String> firstText(List<Role> roles) {
    return Stream.concat(
            roles.stream().filter(role -> role.type().equals(DataTypes.STRING)), roles.stream())
        .limit(1)
        .map(role -> role.name().qml())
        .toList();
  }
}
