package org.upliftexplorer.io.formats.pypsa;

import java.util.Locale;

/** A kind of PyPSA's components, which has a file of its own. */
enum Kind {
  GENERATORS("generator", "p_nom"),
  STORAGE_UNITS("storage unit", "p_nom"),
  STORES("store", "e_nom"),
  LOADS("load", ""),
  LINES("line", "s_nom"),
  TRANSFORMERS("transformer", "s_nom"),
  LINKS("link", "p_nom"),
  SHUNT_IMPEDANCES("shunt", "");

  final String noun;

  /** The attribute that holds its capacity, if it has one. */
  final String nominal;

  Kind(String noun, String nominal) {
    this.noun = noun;
    this.nominal = nominal;
  }

  /** Its file's name without the ending. */
  String list() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isBranch() {
    return this == LINES || this == TRANSFORMERS || this == LINKS;
  }
}
