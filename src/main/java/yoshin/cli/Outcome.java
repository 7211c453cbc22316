package yoshin.cli;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yoshin.base.Warning;
import yoshin.figure.chart.Figure;

/**
 * What a command has to show. Only the forms that are asked for are made.
 *
 * @param text blocks of the readable form
 */
record Outcome(
    Supplier<Json> json,
    Supplier<List<String>> text,
    @Nullable Supplier<Figure> figure,
    List<Warning> warnings) {}
