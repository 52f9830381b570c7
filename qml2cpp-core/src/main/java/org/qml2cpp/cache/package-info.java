/**
 * The binary files in which one run leaves its work for the next. They are private to one build of
 * the generator, so their format can change at any time.
 */
@NullMarked
package org.qml2cpp.cache;

import org.jspecify.annotations.NullMarked;
