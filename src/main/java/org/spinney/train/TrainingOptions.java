package org.spinney.train;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.spinney.options.Choices;
import org.spinney.options.Setting;
import org.spinney.options.UsageException;
import org.spinney.pipeline.Component;

/** The {@code --set} values for one component, which its recipe asks for by name. */
final class TrainingOptions {
  private final Component component;
  private final Map<String, Setting> given = new LinkedHashMap<>();
  private final Set<String> known = new TreeSet<>();

  /** Applies the settings that are the engine's own parameters, and keeps the rest. */
  TrainingOptions(Component component, List<Setting> settings) {
    this.component = component;
    known.addAll(component.parameters());
    for (Setting setting : settings) {
      if (setting.component().equals(component.name()) && known.contains(setting.parameter())) {
        component.apply(setting);
      } else if (setting.component().equals(component.name())) {
        given.put(setting.parameter(), setting);
      }
    }
  }

  <T> T get(String name, Function<Setting, T> conversion, T defaultValue) {
    known.add(name);
    Setting setting = given.get(name);
    return setting == null ? defaultValue : conversion.apply(setting);
  }

  <E extends Enum<E>> E get(String name, E defaultValue) {
    return get(
        name,
        setting -> Choices.parse(defaultValue.getDeclaringClass(), name, setting.value()),
        defaultValue);
  }

  /** Fails if a setting was given that nothing asked for. */
  void rejectUnknown() {
    for (String name : given.keySet()) {
      if (!known.contains(name)) {
        throw UsageException.unknown(component.name() + " has no option", name, known);
      }
    }
  }
}
