/**
 * Follows what C++ provides from its name to every use. {@code DirectFlow} takes only bindings and
 * plain assignments. {@code Flow} takes every route, and records what it finds in a {@code Trace}.
 */
@NullMarked
package org.qml2cpp.analysis.link;

import org.jspecify.annotations.NullMarked;
