package org.qml2cpp.analysis.infer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.model.DataType;

/**
 * One mention of a role.
 *
 * @param uses of the role's value
 * @param declared the type of the required property that mentions it, if one does
 */
public record Mention(String role, Location place, List<Use> uses, @Nullable DataType declared) {
  /** Whether the role's name stands alone in a script. */
  public boolean isBare() {
    return declared == null && uses.stream().anyMatch(use -> use.name().equals(role));
  }
}
