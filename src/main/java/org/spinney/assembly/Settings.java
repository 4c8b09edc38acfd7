package org.spinney.assembly;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.spinney.options.Choices;
import org.spinney.store.Lineup;
import org.spinney.store.Models;
import org.spinney.tag.ForeignTags;

/**
 * The parameters of one engine. docs/components.md describes them.
 *
 * @param values has every parameter that the engine declares. One that is not set is null
 */
public record Settings(Engine engine, Map<String, @Nullable Object> values) {
  public Settings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  Settings with(String name, Object value) {
    Map<String, @Nullable Object> changed = new TreeMap<>(values);
    changed.put(name, value);
    return new Settings(engine, changed);
  }

  /** Returns a parameter that need not be set. */
  <T> @Nullable T optional(String name, Class<T> type) {
    if (!values.containsKey(name)) {
      throw new IllegalStateException(engine + " declares no parameter " + name);
    }
    return type.cast(values.get(name));
  }

  String string(String name) {
    return Objects.requireNonNull(optional(name, String.class));
  }

  int integer(String name) {
    return Objects.requireNonNull(optional(name, Integer.class));
  }

  boolean isSet(String name) {
    return Objects.requireNonNull(optional(name, Boolean.class));
  }

  /** Returns a parameter that is one of a few words. */
  <E extends Enum<E>> E choice(String name, Class<E> type) {
    return Choices.parse(type, name, string(name));
  }

  <E extends Enum<E>> @Nullable E optionalChoice(String name, Class<E> type) {
    return optional(name, String.class) == null ? null : choice(name, type);
  }

  /** Returns the variant of the engine's model. */
  public String variant() {
    return Objects.requireNonNullElse(
        optional("modelVariant", String.class), engine.defaultVariant());
  }

  /**
   * Returns the models that the engine is to use. Its own language and location come before those
   * that it is offered.
   */
  public Models models(Models offered) {
    return new Models(
        values.get("language") instanceof String language ? language : offered.language(),
        values.get("modelLocation") instanceof String location ? location : offered.location());
  }

  /**
   * Returns the foreign tags that the user has named, if the engine reads tags and they are not
   * left to it.
   */
  Optional<ForeignTags> foreignTags() {
    return values.get("foreignTags") instanceof String value
        ? ForeignTags.declared(value)
        : Optional.empty();
  }

  /** Returns a lineup with the engine's own pruner and members, where those are set. */
  Lineup lineup(Lineup trained) {
    return trained.with(optional("pruner", String.class), optional("members", String[].class));
  }
}
