package org.qml2cpp.analysis.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.scene.Delegates;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.diagnostic.Diagnostics;

/** The roles that one view names, for a model whose roles are known and need no inference. */
public final class ViewMentions {
  private ViewMentions() {}

  /** Takes the names that are settled as roles, or as none. */
  public static List<Mention> of(Trace.Shown shown, Set<String> settled, Diagnostics diagnostics) {
    Delegates delegates = new Delegates(shown.view(), shown.scene());
    List<Mention> mentions = new ArrayList<>();
    // A section may go by a member of a role, as in "entry.status".
    delegates.namedRoles.forEach(
        text ->
            mentions.add(
                new Mention(
                    text.value().replaceFirst("\\..*", ""), text.place(), List.of(), null)));
    for (SceneObject root : delegates.roots) {
      mentions.addAll(
          new DelegateSearch(shown.view(), root, shown.scene(), settled, diagnostics)
              .search(false));
    }
    return mentions;
  }
}
