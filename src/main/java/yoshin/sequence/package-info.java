/** A sequence: its mainshock, zone, onset, cut-off and completeness, which every analysis reads. */
@NullMarked
package yoshin.sequence;

import org.jspecify.annotations.NullMarked;
