/**
 * Says what a type name means, as the QML engine would.
 *
 * <p>A {@link org.qml2cpp.types.Workspace} reads files on demand. Each QML file is a {@link
 * org.qml2cpp.types.QmlFile}, whose imports lead to other units, to the classes in a {@code
 * .qmltypes} file, or to the bundled index of Qt's own types. All three become an {@link
 * org.qml2cpp.types.ObjectType}. Types resolve lazily, on one thread.
 */
@NullMarked
package org.qml2cpp.types;

import org.jspecify.annotations.NullMarked;
