package dev.wayside.research.instances;

import dev.wayside.model.solvers.Instance;
import java.util.BitSet;
import java.util.List;

/**
 * An instance with the label of each presence.
 *
 * @param numeric the presences whose label the file gives as a number
 */
public record NamedInstance(Instance instance, List<String> labels, BitSet numeric) {}
