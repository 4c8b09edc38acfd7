package org.spinney.neural;

import java.util.EnumMap;
import java.util.Map;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * The parts of a network that turn vectors into the scores of one treebank. They can be read and
 * written without ONNX Runtime.
 */
public final class StoredHeads implements Storable {
  private final Inventory inventory;
  private final Map<GraphName, byte[]> graphs;
  private final Shared<Map<GraphName, OnnxGraph>> running;

  StoredHeads(Inventory inventory, Map<GraphName, byte[]> graphs) {
    this.inventory = inventory;
    this.graphs = new EnumMap<>(graphs);
    running =
        new Shared<>(
            () -> start(graphs), started -> started.values().forEach(graph -> graph.close()));
  }

  private static Map<GraphName, OnnxGraph> start(Map<GraphName, byte[]> graphs) {
    Map<GraphName, OnnxGraph> started = new EnumMap<>(GraphName.class);
    graphs.forEach((name, bytes) -> started.put(name, new OnnxGraph(name.toString(), bytes)));
    return started;
  }

  public Inventory inventory() {
    return inventory;
  }

  Shared<Map<GraphName, OnnxGraph>> running() {
    return running;
  }

  /** Reads the graphs, which follow their inventory. */
  static StoredHeads read(Inventory inventory, ModelInput in) {
    Map<GraphName, byte[]> graphs = new EnumMap<>(GraphName.class);
    GraphName.of(inventory).forEach(name -> graphs.put(name, in.readBytes()));
    return new StoredHeads(inventory, graphs);
  }

  /** Writes the inventory, and each graph in ONNX's format. */
  @Override
  public void write(ModelOutput out) {
    inventory.write(out);
    graphs.values().forEach(out::writeBytes);
  }

  Map<GraphName, byte[]> graphs() {
    return graphs;
  }
}
