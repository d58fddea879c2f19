package org.upliftexplorer.market;

/** Which way a reserve must be able to move output. */
public enum Direction implements Choice {
  UP("up", "Up"),
  DOWN("down", "Down");

  private final String id;
  private final String label;

  Direction(String id, String label) {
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
}
