package org.qml2cpp.analysis.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qml2cpp.analysis.infer.ClassDraft;
import org.qml2cpp.analysis.infer.Provision;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.scene.Views;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.symbols.BuiltIns;

/** Checks that what was taken for a model is one, and that what was taken for its roles are. */
final class RoleCheck {
  private final Provision provision;
  private final ClassDraft draft;
  private final ItemModel items;
  private final Findings findings;

  private RoleCheck(Provision provision, ClassDraft draft, ItemModel items, Findings findings) {
    this.provision = provision;
    this.draft = draft;
    this.items = items;
    this.findings = findings;
  }

  static void run(Provision provision, Provision.Generated generated, Findings findings) {
    ItemModel items = generated.draft().settled().items();
    if (items != null) {
      RoleCheck check = new RoleCheck(provision, generated.draft(), items, findings);
      items.roles().forEach(role -> check.role(role.name().qml()));
      check.callsOnRows();
      if (generated.isModel() && !generated.described()) {
        check.takers();
      }
    }
  }

  private void role(String name) {
    draft
        .placesOfRole(name)
        .forEach(
            place ->
                findings.uses.add(
                    place, draft.annotatesRole(name) ? Verdict.CHECKED : Verdict.INFERRED));
    Value.Row row = new Value.Row(provision.origin());
    Value.Derived value = new Value.Derived(row, name, false);
    List<Position> calls = new ArrayList<>();
    for (Trace.Touch touch : provision.facts().touches) {
      boolean isOnRow = touch.subject().equals(row) && touch.member().equals(name);
      if (touch.action() == Trace.Action.CALL
          && (isOnRow
              || (touch.subject().equals(value) && !Globals.isValueMethod(touch.member())))) {
        calls.add(touch.position());
      }
    }
    if (!calls.isEmpty() && draft.isOnlyBare(name) && !draft.annotatesRole(name)) {
      findings.explained.addAll(calls);
      findings.note(
          Code.DOUBTFUL_ROLE,
          calls,
          "'"
              + name
              + "' is taken as a role because nothing declares it, but is used as a function or an object",
          "correct the name, or declare it; or, if it is a role, "
              + Fixes.onView(Fixes.role(name, "type: \"var\"")));
    }
  }

  /** A row has only values, and a bare name that is just called was never taken for one. */
  private void callsOnRows() {
    Value.Row row = new Value.Row(provision.origin());
    Set<Position> bare = new HashSet<>();
    provision.facts().touches.stream()
        .filter(touch -> touch.action() == Trace.Action.BARE)
        .forEach(touch -> bare.add(touch.position()));
    for (Trace.Touch touch : provision.facts().touches) {
      String name = touch.member();
      if (touch.subject().equals(row)
          && touch.action() == Trace.Action.CALL
          && !bare.contains(touch.position())
          && !Globals.isOfAnyValue(name)
          && items.roles().stream().noneMatch(role -> role.name().qml().equals(name))) {
        findings.unchecked(
            List.of(touch.position()),
            "a row of '" + provision.name() + "' has no method '" + name + "'",
            "call a method of the model with the row's index; or, if a role holds a function, "
                + Fixes.onView(Fixes.role(name, "")));
      }
    }
  }

  /** Looks at the objects that take the model, for a sign that it is not the list that it seems. */
  private void takers() {
    List<Trace.Shown> takers =
        provision.facts().shown.stream()
            .filter(shown -> shown.model().equals(provision.origin()))
            .toList();
    for (Trace.Shown shown : takers) {
      if (shown.view().type.object().typeName().endsWith("ModelMapper")
          && items.kind() == ItemModel.Kind.LIST) {
        findings.note(
            Code.DOUBTFUL_MODEL,
            List.of(shown.position()),
            "a mapper reads columns, but '" + provision.name() + "' is a list, which has one",
            Fixes.onView("@CppModel { kind: \"table\"; columns: [\"x\", \"y\"] }")
                + ", with your columns");
      }
    }
    if (!items.roles().isEmpty() || takers.stream().anyMatch(shown -> Views.isView(shown.view()))) {
      return;
    }
    UseCheck.byMember(provision)
        .forEach(
            (name, touches) -> {
              if (BuiltIns.isMethodOfModel(name) && !draft.hasSignature(name)) {
                findings.note(
                    Code.DOUBTFUL_MODEL,
                    UseCheck.placesOf(touches),
                    "'"
                        + provision.name()
                        + "' is taken as a list because a property named like a model holds it, so this is the list's own "
                        + name
                        + "()",
                    "for a method of your own, "
                        + Fixes.onRoot(provision, Fixes.member(provision, touches))
                        + ", or rename the property");
              }
            });
  }
}
