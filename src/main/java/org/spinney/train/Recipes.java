package org.spinney.train;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.spinney.store.Storable;

/** The recipes of a plan, one for each file, in the order of the flow. */
final class Recipes {
  private final Map<String, Recipe<?>> byFile = new LinkedHashMap<>();
  private final Map<Recipe<?>, List<? extends Recipe<?>>> groups = new HashMap<>();
  private final Map<Recipe<?>, Consumer<TrainingData>> firstSteps = new LinkedHashMap<>();

  /**
   * Adds a recipe unless there is one for its file, and returns the one that counts. Whoever needs
   * the model must ask that one, so that no model is trained twice.
   */
  @SuppressWarnings("unchecked") // A file's name starts with its kind.
  <M extends Storable> Recipe<M> add(Recipe<M> recipe) {
    return (Recipe<M>) byFile.computeIfAbsent(recipe.file(), unused -> recipe);
  }

  /**
   * Notes that some of these recipes do not need each other, and can be carried out side by side.
   */
  void trainTogether(List<? extends Recipe<?>> group) {
    group.forEach(recipe -> groups.putIfAbsent(recipe, group));
  }

  /** Notes a step of a recipe that is to come before all other training. */
  void startWith(Recipe<?> recipe, Consumer<TrainingData> step) {
    firstSteps.put(recipe, step);
  }

  /** Takes those steps, except for the models that are reused. */
  void start(TrainingData data) {
    firstSteps.forEach(
        (recipe, step) -> {
          if (recipe.reusable(data).isEmpty()) {
            step.accept(data);
          }
        });
  }

  /** Trains every model that is not yet trained. */
  void train(TrainingData data) {
    for (Recipe<?> recipe : byFile.values()) {
      Recipe.trainTogether(groups.getOrDefault(recipe, List.of(recipe)), data);
    }
  }

  List<Recipe<?>> all() {
    return List.copyOf(byFile.values());
  }
}
