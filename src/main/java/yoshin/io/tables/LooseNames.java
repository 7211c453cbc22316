package yoshin.io.tables;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import yoshin.io.ColumnRole;

/** Reads header names that are in no list, such as "LatDef" or "EQ_MAG_MW", word by word. */
final class LooseNames {
  /** What a name says. */
  record Found(ColumnRole role, int rank) {}

  private static final int MOST_WORDS = 4;
  private static final int PLAIN_RANK = 500;
  private static final Pattern BREAKS =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?i:(?<=^pref)(?=m)|(?<=..)(?=def$))");
  private static final Pattern PREFERRED = Pattern.compile("def|pref|preferred|best|final");

  /** Words that leave the meaning as it is. */
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "orig|origin|source|detect|detection|est|estimated|event|ev|eq|earthquake|quake|hypo|hypocent(er|re|ral)|epi|epicent(er|re)|focal|size|value|val|med|median|mean|avg|1|km|m|mbsl|deg|degrees|utc|gmt|ut|jst|dd|decimal");

  /** Words that make it something about the quantity, or the same quantity of something else. */
  private static final Pattern ANOTHER =
      Pattern.compile(
          "e|d|n|q|p|(err|unc|sig|std|dev|var|resid|qual|modif|updat|creat|insert|load|publi|review|arriv|travel|station|author|agenc|templ|method|status|diff|delta|corr)\\w*"
              + "|2\\w+|er|sd|se|ci|mad|rms|res|nst|nsta|nobs|num|no|nr|count|cnt|type|src|auth|min|max|lower|upper|low|high|range|flag|fix|fixed|sta|start|end|id|code|unit|zone|scale|water|sea|sensor|well|moho|slab|shift|lag|gap|bin|completeness|half|ref|cum|cumul|cumulative|norm|sum|total|ratio|rank");

  /** Too short to tell anything when they are only a part of a name. */
  private static final Pattern WEAK = Pattern.compile("\\p{Alpha}{1,2}|origin|data|der|prof|clock");

  private LooseNames() {}

  private static List<String> parts(String header) {
    return Arrays.stream(BREAKS.split(header, -1)).filter(part -> !part.isEmpty()).toList();
  }

  static boolean isAboutAnother(List<String> words) {
    return words.size() > 1
        && (words.lastIndexOf("source") > 0
            || words.stream().anyMatch(word -> ANOTHER.matcher(word).matches()));
  }

  /** As "MwM", a scale and then a capital, which spelt small would be a scale of its own. */
  static boolean isSuffixed(String header) {
    return header.matches("M[a-z]+[A-Z]");
  }

  /** The scale that a name holds, as it is written there. */
  static String scaleIn(String header) {
    return (ColumnName.SCALE.matcher(header).matches() && !isSuffixed(header)
            ? Stream.of(header)
            : parts(header).stream())
        .filter(part -> ColumnName.SCALE.matcher(part).matches())
        .findFirst()
        .orElse("");
  }

  /**
   * Finds the one word that says what the column is.
   *
   * @param roles of the known names
   */
  static Optional<Found> read(String header, Function<String, ColumnRole> roles) {
    List<String> words =
        parts(header).stream().flatMap(part -> ColumnName.words(part).stream()).toList();
    if (words.size() < 2 || words.size() > MOST_WORDS || words.lastIndexOf("source") > 0) {
      return Optional.empty();
    }
    Function<String, ColumnRole> role =
        word ->
            ColumnName.SCALE.matcher(word).matches()
                    && (!word.equals("ms") || words.contains("mag") || words.get(0).equals("ms"))
                ? ColumnRole.MAG
                : WEAK.matcher(word).matches() || roles.apply(word).isText()
                    ? ColumnRole.TEXT
                    : roles.apply(word);
    Set<ColumnRole> named =
        words.stream().map(role).filter(one -> one != ColumnRole.TEXT).collect(Collectors.toSet());
    if (named.equals(Set.of(ColumnRole.MAG)) && words.contains("type")) {
      return Optional.of(new Found(ColumnRole.MAG_TYPE, PLAIN_RANK));
    }
    if (named.equals(Set.of(ColumnRole.DATE, ColumnRole.TIME))) {
      named = Set.of(ColumnRole.TIME);
    }
    List<String> others =
        words.stream().filter(word -> role.apply(word) == ColumnRole.TEXT).toList();
    boolean placed = named.contains(ColumnRole.LAT) || named.contains(ColumnRole.LON);
    if (named.size() != 1
        || others.stream()
            .anyMatch(
                word ->
                    ANOTHER.matcher(word).matches()
                        && !(placed && word.matches("[ne]") && words.size() > 2))) {
      return Optional.empty();
    }
    ColumnRole found = named.iterator().next();
    boolean neutral =
        others.stream()
            .allMatch(word -> NEUTRAL.matcher(word).matches() || PREFERRED.matcher(word).matches());
    if (neutral) {
      return Optional.of(
          new Found(
              found,
              others.stream().anyMatch(word -> PREFERRED.matcher(word).matches())
                  ? ColumnName.PREFERRED_RANK
                  : found == ColumnRole.MAG && !scaleIn(header).isEmpty()
                      ? ColumnName.SCALE_RANK
                      : PLAIN_RANK));
    }
    return Optional.of(new Found(found, ColumnName.LOOSE_RANK))
        .filter(
            unused ->
                placed
                    || EnumSet.of(
                            ColumnRole.TIME, ColumnRole.DATE, ColumnRole.DEPTH, ColumnRole.MAG)
                        .contains(found));
  }
}
