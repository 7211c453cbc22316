/** The probability that a cluster is a foreshock sequence (Ogata and Utsu 1998). */
@NullMarked
package yoshin.foreshock;

import org.jspecify.annotations.NullMarked;
