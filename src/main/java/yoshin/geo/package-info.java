/** Places and regions on a spherical Earth. */
@NullMarked
package yoshin.geo;

import org.jspecify.annotations.NullMarked;
