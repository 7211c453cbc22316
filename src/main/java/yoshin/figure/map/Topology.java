package yoshin.figure.map;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The polygons of a quantised TopoJSON file. It is streamed, since a tree would take a second. */
final class Topology {
  /** Each arc's steps: dx, dy, dx, dy … */
  private final List<int[]> arcs = new ArrayList<>();

  private final Map<String, List<int[]>> rings = new HashMap<>();
  private final Map<String, double[]> transform = new HashMap<>();

  private Topology() {}

  static Topology read(InputStream file) throws IOException {
    Topology topology = new Topology();
    try (JsonParser json = new JsonFactory().createParser(file)) {
      String object = "";
      while (json.nextToken() != null) {
        if (json.currentToken() != JsonToken.FIELD_NAME) {
          continue;
        }
        String name = json.currentName();
        int depth = json.getParsingContext().getNestingDepth();
        if (name.equals("arcs") && depth == 1) {
          readLists(json, 2, topology.arcs);
        } else if (name.equals("arcs")) {
          readLists(json, 0, topology.rings.computeIfAbsent(object, unused -> new ArrayList<>()));
        } else if (depth == 2 && (name.equals("scale") || name.equals("translate"))) {
          json.nextToken();
          topology.transform.put(name, new double[] {nextNumber(json), nextNumber(json)});
        } else if (depth == 2) {
          object = name;
        }
      }
    }
    return topology;
  }

  private static double nextNumber(JsonParser json) throws IOException {
    json.nextToken();
    return json.getDoubleValue();
  }

  /** Flattens nested arrays into lists that end at the given depth, or at any if that is 0. */
  private static void readLists(JsonParser json, int listDepth, List<int[]> lists)
      throws IOException {
    int[] numbers = new int[1024];
    int count = 0;
    int depth = 0;
    do {
      JsonToken token = json.nextToken();
      if (token == JsonToken.START_ARRAY) {
        depth++;
      } else if (token == JsonToken.END_ARRAY) {
        if (count > 0 && (listDepth == 0 || depth == listDepth)) {
          lists.add(Arrays.copyOf(numbers, count));
          count = 0;
        }
        depth--;
      } else {
        numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
        numbers[count++] = json.getIntValue();
      }
    } while (depth > 0);
  }

  int arcs() {
    return arcs.size();
  }

  /** The rings of a named object, each as the numbers of its arcs. */
  List<int[]> rings(String object) {
    return requireNonNull(rings.get(object));
  }

  /** The arcs joined end to end; the complement of an arc's number runs it backward. */
  Polyline line(int... numbers) {
    double[] scale = requireNonNull(transform.get("scale"));
    double[] origin = requireNonNull(transform.get("translate"));
    int size =
        Arrays.stream(numbers)
            .map(number -> arcs.get(number < 0 ? ~number : number).length / 2)
            .sum();
    double[] longitudes = new double[size];
    double[] latitudes = new double[size];
    int filled = 0;
    for (int number : numbers) {
      int[] steps = arcs.get(number < 0 ? ~number : number);
      int points = steps.length / 2;
      for (int i = 0, x = 0, y = 0; i < points; i++) {
        x += steps[2 * i];
        y += steps[2 * i + 1];
        int at = filled + (number < 0 ? points - 1 - i : i);
        longitudes[at] = origin[0] + scale[0] * x;
        latitudes[at] = origin[1] + scale[1] * y;
      }
      filled += points;
    }
    return new Polyline(longitudes, latitudes);
  }
}
