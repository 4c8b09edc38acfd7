package org.spinney.store;

/** What can be written as the body of a model file, or as a part of one. */
public interface Storable {

  void write(ModelOutput out);
}
