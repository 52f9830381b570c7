package org.qml2cpp.symbols;

import java.util.List;

/**
 * An enum that QML can see.
 *
 * @param owner the name of the class or namespace that declares it
 * @param name its own name
 * @param aliases the names of its flags
 */
public record EnumSymbol(String owner, String name, List<String> aliases, List<String> keys) {
  public String label() {
    return owner + "." + name;
  }

  /** Whether two are one enum. A project may declare the same class for each platform. */
  public boolean isSame(EnumSymbol other) {
    return owner.equals(other.owner) && name.equals(other.name);
  }
}
