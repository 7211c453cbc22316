/** The parts that all charts are made of: axes, layers of marks, colours. */
@NullMarked
package yoshin.figure.chart;

import org.jspecify.annotations.NullMarked;
