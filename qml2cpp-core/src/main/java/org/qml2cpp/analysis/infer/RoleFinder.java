package org.qml2cpp.analysis.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.link.DirectFlow;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.scene.Delegates;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.syntax.Script;

/** Finds the roles of one model in the delegates and the scripts that it reaches. */
final class RoleFinder {

  private final Scene scene;
  private final RoleUses result;
  private final Diagnostics diagnostics;
  private final List<Mention> mentions = new ArrayList<>();

  /** The views around this model's own, which a role that is a model cannot reach again. */
  private final Set<SceneObject> enclosingViews;

  /** False for the views that only the linker finds, whose uses change no role that is there. */
  private final boolean isDirect;

  private RoleFinder(
      Scene scene,
      RoleUses result,
      Set<SceneObject> enclosingViews,
      boolean isDirect,
      Diagnostics diagnostics) {
    this.scene = scene;
    this.result = result;
    this.enclosingViews = new HashSet<>(enclosingViews);
    this.isDirect = isDirect;
    this.diagnostics = diagnostics;
  }

  /** Adds to the roles, which hold so far those that annotations or other files gave. */
  static void find(DirectFlow model, Scene scene, RoleUses roles, Diagnostics diagnostics) {
    new RoleFinder(scene, roles, Set.of(), true, diagnostics).find(model.uses, model.views());
  }

  /** Adds the roles of one more view; as direct ones if the model would be none without it. */
  static void find(Trace.Shown shown, RoleUses roles, boolean isDirect, Diagnostics diagnostics) {
    new RoleFinder(shown.scene(), roles, Set.of(), isDirect, diagnostics)
        .find(List.of(), List.of(shown.view()));
  }

  private void find(List<Use> uses, List<SceneObject> views) {
    uses.forEach(this::inListModelCall);
    Set<SceneObject> seen = new HashSet<>();
    for (SceneObject view : views) {
      if (enclosingViews.add(view)) {
        Delegates delegates = new Delegates(view, scene);
        delegates.namedRoles.forEach(text -> mention(text.value(), text.place(), List.of()));
        delegates.roots.stream()
            .filter(seen::add)
            .forEach(
                root ->
                    mentions.addAll(
                        new DelegateSearch(view, root, scene, result.annotated, diagnostics)
                            .search(isDirect)));
        if (Views.showsModelData(view) && delegates.roots.isEmpty()) {
          result.modelDataEvidence.add(Evidence.Weight.TEXT, DataTypes.STRING);
        }
        result.showsModelData |= Views.showsModelData(view);
      }
    }
    mentions.sort(
        Comparator.comparing(Mention::place, Location.readingOrder(scene.root.type.unit())));
    Map<String, List<Use>> usesByRole = new LinkedHashMap<>();
    for (Mention mention : mentions) {
      weigh(mention);
      usesByRole.computeIfAbsent(mention.role(), key -> new ArrayList<>()).addAll(mention.uses());
    }
    usesByRole.forEach(this::findNested);
  }

  private void weigh(Mention mention) {
    Evidence evidence;
    if (mention.role().equals(ViewNames.MODEL_DATA)) {
      evidence = result.modelDataEvidence;
      inModelData(mention);
    } else {
      RoleUses.Draft role =
          result.role(mention.place().text(mention.role(), diagnostics), isDirect);
      role.places.add(mention.place().position());
      role.isQualified |= !mention.isBare();
      evidence = isDirect || !result.isDirect(mention.role()) ? role.evidence : new Evidence();
    }
    if (mention.declared() != null) {
      evidence.add(Evidence.Weight.DECLARED, mention.declared());
    }
    evidence.addBindings(mention.uses());
  }

  private void inModelData(Mention mention) {
    if (result.modelData == null) {
      result.modelData = mention.place();
    }
    for (Use use : mention.uses()) {
      if (result.modelDataMember == null
          && !use.member(0).isEmpty()
          && !Globals.isValueMethod(use.member(0))) {
        result.modelDataMember = use.place();
      }
    }
  }

  private void findNested(String role, List<Use> uses) {
    DirectFlow flow = DirectFlow.from(uses, scene);
    if (!role.equals(ViewNames.MODEL_DATA) && !enclosingViews.containsAll(flow.views())) {
      RoleUses.Draft draft = result.role(role, isDirect);
      if (isDirect || !result.isDirect(role)) {
        draft.evidence.refineToList();
      }
      new RoleFinder(scene, draft.nested, enclosingViews, isDirect, diagnostics)
          .find(flow.uses, flow.views());
    }
  }

  private void mention(String role, Location place, List<Use> uses) {
    mentions.add(new Mention(role, place, uses, null));
  }

  private void inListModelCall(Use use) {
    List<Script> arguments = use.arguments(1);
    if (arguments == null) {
      return;
    }
    switch (use.member(0)) {
      case "get" -> {
        if (!use.member(2).isEmpty() && use.arguments(3) == null) {
          mention(use.member(2), use.placeOfMember(2), List.of(use.after(3)));
        }
      }
      case "setProperty" -> {
        if (arguments.size() > 1
            && arguments.get(1) instanceof Script.Literal role
            && role.isString()
            && !role.text().isEmpty()) {
          mention(role.text(), new Location(use.unit(), role.offset()), List.of());
        }
      }
      case "append", "insert", "set" -> arguments.forEach(argument -> inRowLiteral(argument, use));
      default -> {}
    }
  }

  private void inRowLiteral(Script value, Use use) {
    if (value instanceof Script.ArrayLiteral rows) {
      rows.elements().forEach(row -> inRowLiteral(row, use));
    } else if (value instanceof Script.ObjectLiteral row) {
      for (Script.Entry entry : row.entries()) {
        if (!entry.key().isEmpty()) {
          mention(entry.key(), new Location(use.unit(), entry.offset()), List.of());
        }
      }
    } else if (value instanceof Script.Name name && use.reference().locals().containsKey(name)) {
      use.reference().locals().get(name).values().stream()
          .filter(initial -> initial instanceof Script.ObjectLiteral)
          .forEach(initial -> inRowLiteral(initial, use));
    }
  }
}
