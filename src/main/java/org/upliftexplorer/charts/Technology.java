package org.upliftexplorer.charts;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The families of technology that have a customary colour, in the order in which they are stacked.
 * Their colours differ in lightness as well as hue, for colour-blind eyes.
 */
enum Technology {
  NUCLEAR(0x6a46a9, 0x694ab0, 1, "nuclear|nuc|nuke|pwr|bwr|smr|uranium"),
  LIGNITE(0x5c583f, 0x7d6f45, -1, "lignite|brown coal|peat"),
  COAL(0x2b2d31, 0x555a62, 0, "coal|hardcoal|anthracite|(sub)?bituminous|igcc"),
  STEAM(0x7b7f87, 0x848992, 2, "steam|st"),
  GEOTHERMAL(0xafa582, 0xafa582, 2, "geothermal|geo"),
  BIOMASS(0x4c9645, 0x5b9675, 1, "bio|biomass|biogas|biofuel|bioenergy|wood|waste|landfill"),
  GAS(0xf76900, 0xe8790f, 0, "gas|ng|lng|natgas|ccgt|cc|ngcc|combined cycle"),
  GAS_TURBINE(
      0xf9c08a,
      0xf9c08a,
      -1,
      "ocgt|scgt|ct|gt|ngct|peakers?|(open|simple) cycle|combustion turbine"),
  OIL(0x9f2710, 0xb52024, 2, "oil|diesel|distillate|petroleum|kerosene|hfo|dfo|rfo"),
  UNKNOWN(0xaaafb7, 0xb3b8c0, 0, ""),
  HYDRO(0x117ee5, 0x3a8fe4, 0, "hydro|hydropower|hydroelectric|water|ror|run of river|reservoir"),
  WIND(0xa7eaee, 0xa7eee4, 1, "wind|windfarm|onwind|offwind|onshore|offshore"),
  SOLAR(0xf9e03f, 0xf9e03f, 0, "solar|pv|rtpv|upv|photovoltaics?|csp"),
  PUMPED_STORAGE(0x173f73, 0x9fcaff, -1, "pumped|phs|psh"),
  BATTERY(0xdb6bca, 0xcd80c3, -1, "battery|batteries|bess|lithium|li ion"),
  STORAGE(0xdb6bca, 0xcd80c3, -1, "storage|store|ess|caes|flywheel");

  /**
   * The first that matches wins. A fuel comes before a kind of turbine, so "Oil CT" is oil, and
   * "Coal with capture and storage" is no store.
   */
  private static final List<Technology> BY_PRECEDENCE =
      List.of(
          PUMPED_STORAGE,
          BATTERY,
          NUCLEAR,
          LIGNITE,
          COAL,
          BIOMASS,
          OIL,
          GEOTHERMAL,
          SOLAR,
          WIND,
          GAS_TURBINE,
          GAS,
          HYDRO,
          STORAGE,
          STEAM);

  /** For the technologies that are not known. */
  private static final int[] SPARE_COLORS = {
    0x0f8b8d, 0xb5b93a, 0xb9a2e0, 0xc2477f, 0x6f7a1e, 0x7fd6a4, 0xf2867a
  };

  private final int rgb;
  private final int rgbOnDark;
  private final int slant;
  private final Pattern words;

  Technology(int rgb, int rgbOnDark, int slant, String words) {
    this.rgb = rgb;
    this.rgbOnDark = rgbOnDark;
    this.slant = slant;
    this.words = Pattern.compile("(^| )(" + words + ")( |$)");
  }

  /** The family that a case's own words name. */
  static Technology of(String name) {
    String text =
        name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\P{L}+", " ");
    return BY_PRECEDENCE.stream()
        .filter(family -> family.words.matcher(text).find())
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** The colour of its family, or else one that depends on the name alone. */
  static Fill fill(String name) {
    Technology family = of(name);
    if (family == UNKNOWN && !name.isEmpty()) {
      int spare = Math.floorMod(name.toLowerCase(Locale.ROOT).hashCode(), SPARE_COLORS.length);
      return new Fill(new Color(SPARE_COLORS[spare]), spare % 2 == 0 ? 1 : -1);
    }
    return new Fill(new Color(family.rgb), family.slant, new Color(family.rgbOnDark));
  }
}
