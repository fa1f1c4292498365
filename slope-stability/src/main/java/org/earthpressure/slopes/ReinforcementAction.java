package org.earthpressure.slopes;

/** Whether the factor of safety divides the force of a {@link Reinforcement} (Duncan and Wright, Soil strength and slope stability, 2005). */
public enum ReinforcementAction {
    /** The force enters as it is, as that of a prestressed anchor does; so its capacities must be allowable ones. */
    ACTIVE,
    /** The force is divided by F, as the soil's strength is; so its capacities are ultimate ones. */
    PASSIVE
}
