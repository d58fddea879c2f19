package org.upliftexplorer.io.tables.mapping;

import java.util.Arrays;
import java.util.List;
import org.upliftexplorer.market.Choice;

/** What a table is about. */
public enum TableKind implements Choice {
  GENERATORS("generators", "Generators"),
  BUYERS("buyers", "Buyers"),
  SERIES("periods", "Values by period"),
  FUELS("fuels", "Fuel prices"),
  BUSES("buses", "Buses"),
  LINES("lines", "Lines"),
  STORAGE("storage", "Storage"),
  RESERVES("reserves", "Reserves"),
  LINKS("links", "Links"),
  CONTINGENCIES("contingencies", "Contingencies"),
  SETTINGS("settings", "Settings"),
  IGNORED("ignore", "Left out");

  private final String id;
  private final String label;

  TableKind(String id, String label) {
    this.id = id;
    this.label = label;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String label() {
    return label;
  }

  /** The roles that its columns may have. */
  public List<Role> roles() {
    return Arrays.stream(Role.values()).filter(role -> role.suits(this)).toList();
  }

  /** The kind that such a table had in mappings that were saved before format 2. */
  public TableKind inFormatOne() {
    return this == STORAGE ? GENERATORS : this == LINKS ? LINES : this;
  }
}
