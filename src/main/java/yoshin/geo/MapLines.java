package yoshin.geo;

import java.util.List;

/** Lines to draw on maps, such as faults. Each is longitude, latitude, longitude, latitude … */
public record MapLines(String name, List<double[]> lines) {}
