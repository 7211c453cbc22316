/** Scores of alarms and forecasts against what happened. */
@NullMarked
package yoshin.scoring;

import org.jspecify.annotations.NullMarked;
