package org.earthpressure.continuum.internal.flow;

/** What a layer is to the water: its permeabilities along x and y, in m/s, and how it dries. */
public record Medium(double kx, double ky, Wetting wetting) {

    /** The permeability of the isotropic soil that it becomes when it is squeezed. */
    public double mean() {
        return Math.sqrt(kx * ky);
    }
}
