/** Probability forecasts by the models of Ishigaki (2005), and the ETAS simulator behind them. */
@NullMarked
package yoshin.forecast;

import org.jspecify.annotations.NullMarked;
