package org.qml2cpp.model;

import java.util.List;

/**
 * An object with an {@code objectName}.
 *
 * @param lookalikes the components in the file whose root gives itself the same name
 */
public record NamedObject(Name name, DataType type, ObjectApi api, List<String> lookalikes) {}
