package org.qml2cpp.model;

import java.util.List;

/**
 * A role of an item model.
 *
 * @param nested if it is a list that QML treats as a model with roles, those roles
 */
public record Role(Name name, DataType type, List<Role> nested) {}
