/** Immutable catalogs in time order, and selections from them. */
@NullMarked
package yoshin.catalog;

import org.jspecify.annotations.NullMarked;
